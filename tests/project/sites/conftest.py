import pytest

from nbcloads.project.sites.importing import Request, import_sites


@pytest.fixture
def user_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NBCLOADS_SITES", str(tmp_path / "user"))
    return tmp_path / "user"


@pytest.fixture
def imported(tmp_path, user_folder):
    """Import this content into an empty user's folder."""

    def imported(content, edition="2020", name="places.csv", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return import_sites(Request([str(tmp_path / name)], edition, **options))

    return imported
