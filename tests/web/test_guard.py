"""Every request here goes to the test's own server; only its headers and body are unusual."""

import re

import pytest

from kit import BOX, EXAMPLES, ROOT, write_pack
from nbcloads.web import limits
from nbcloads.web.guard import MAX_BODY

CALCULATION = {"project": BOX, "edition": "2020", "quantities": ["snow.S"]}


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:9000", 200),
        ("127.0.0.1", 200),
        ("other.example", 400),
        ("localhost.other.example", 400),
        ("127.0.0.1.other.example:80", 400),
        ("localhost:80@other.example", 400),
    ],
)
def test_only_a_loopback_name_is_answered(client, host, status):
    assert [client.get(path, headers={"Host": host}).status_code for path in ("/", "/api/editions")] == [status] * 2


def test_only_the_page_itself_may_call(client, address):
    def status(**headers):
        return client.post("/api/calculate", json=CALCULATION, headers=headers).status_code

    assert status() == status(Origin=address.rstrip("/")) == 200
    for origin in ("http://other.example", "null", "http://127.0.0.1:1", address.rstrip("/") + ".other.example"):
        assert status(Origin=origin) == 403
    elsewhere = {"Sec-Fetch-Site": "cross-site"}
    assert client.get("/api/places", headers=elsewhere).status_code == 403
    assert client.get("/", headers=elsewhere).status_code == 200  # a link


def test_every_reply_has_a_strict_policy(client):
    for reply in (client.get("/"), client.get("/nothing"), client.get("/", headers={"Host": "other.example"})):
        policy = reply.headers["content-security-policy"]
        assert "default-src 'none'" in policy
        assert "frame-ancestors 'none'" in policy
        assert not re.search(r"unsafe|\*|http", policy)
        assert "access-control-allow-origin" not in reply.headers


@pytest.mark.parametrize("chunked", [False, True])
def test_the_size_of_a_body_is_limited(client, chunked):
    def status(size):
        body = b'{"project": "{edition: 2020}", "quantities": ["snow.Is"]}'.ljust(size)
        content = (body[at : at + 50_000] for at in range(0, size, 50_000)) if chunked else body
        return client.post("/api/calculate", content=content, headers={"Content-Type": "application/json"}).status_code

    assert [status(MAX_BODY), status(MAX_BODY + 1)] == [200, 413]


ALIASES = "anchors:\n  a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1]\n" + "".join(
    f"  a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 8)}]\n" for n in range(1, 5)
)


@pytest.mark.parametrize(
    ("project", "limit"),
    [
        ({"building": {"storeys": [{"height": 3, "count": "2e4"}]}}, "values"),
        ({"building": {"storeys": [{"height": 3, "count": limits.MAX_ITEMS + 1}]}}, "items"),
        ({"overrides": {f"snow.x{n}": 1 for n in range(101)}}, "overrides"),
        ({"editions": {f"e{n}": {} for n in range(50)}}, "blocks"),
        pytest.param(ALIASES, "values", id="aliases"),
    ],
)
def test_a_small_request_cannot_ask_for_endless_work(client, project, limit):
    reply = client.post("/api/calculate", json={"project": project, "edition": "2020"})
    assert reply.status_code == 413
    assert limit in reply.json()["problems"][0]["message"]


@pytest.mark.parametrize(("name", "value", "word"), [("MAX_STEPS", 50, "steps"), ("MAX_SECONDS", -1, "seconds")])
def test_a_calculation_is_stopped_at_its_limits(client, monkeypatch, name, value, word):
    monkeypatch.setattr(limits, name, value)
    reply = client.post("/api/compare", json={"project": (EXAMPLES / "tower.yaml").read_text(encoding="utf-8")})
    assert reply.status_code == 413
    assert word in reply.json()["problems"][0]["message"]


def test_no_request_can_name_a_pack_on_the_disk(client, opened, tmp_path):
    pack = str(write_pack(tmp_path, "rules: {}", "private", "extends: nbc2020"))
    page = opened("edition: 2020")
    replies = [
        client.post("/api/calculate", json=CALCULATION | {"edition": pack}),
        client.post("/api/calculate", json={"project": BOX | {"edition": pack}}),
        client.post("/api/compare", json={"project": BOX, "editions": ["2020", pack]}),
        client.post("/api/page/report", json=page | {"edition": pack}),
        client.post("/api/calculate", json=CALCULATION | {"edition": str(ROOT / "clauses/nbc2020")}),
    ]
    assert all("Unknown edition" in reply.json()["problems"][0]["message"] for reply in replies)
    assert opened(f"edition: '{pack}'")["edition"] == "2020"
    # The project's own edition is looked at too, to see whom its site values were typed for.
    (tmp_path / "private/pack.yaml").write_text("format: 1\nid: private\ntitle: Private\nextends: nbc2005\n")
    assert "Private" not in client.post("/api/calculate", json=CALCULATION | {"project": BOX | {"edition": pack}}).text


def test_no_request_can_name_a_site_table(client, tmp_path):
    (tmp_path / "table.yaml").write_text("private words")
    project = {"site_tables": [str(tmp_path / "table.yaml")], "site": {"location": "Kitchener, ON"}}
    reply = client.post("/api/calculate", json=CALCULATION | {"project": project})
    assert "site_tables cannot be used here" in reply.text


@pytest.mark.parametrize(
    "path",
    [
        "/static/..%2Fapp.py",
        "/static/%2E%2E/%2E%2E/reports/styles/report.css",
        "/static/..%5Capp.py",
        "/static/form",
        "/static/main.js%00",
        "/api/examples/..%2Fclauses%2Fnbc2020%2Fpack",
        "/api/examples/..%5Cclauses%5Cnbc2020%5Cpack",
        "/api/editions/%2E%2E/form",
        "/api/editions/common/form",
    ],
)
def test_no_address_reaches_another_file(client, path):
    assert client.get(path).status_code in (404, 422)
