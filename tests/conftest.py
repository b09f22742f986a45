import os
import tempfile

from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

# Tests never touch the user's own cache or imported site tables.
os.environ.setdefault("NBCLOADS_CACHE", os.path.join(tempfile.gettempdir(), "nbcloads-test-cache"))
os.environ["NBCLOADS_SITES"] = os.path.join(tempfile.gettempdir(), "nbcloads-test-no-sites")
# Many tests start the command; without bytecode, each start would compile the engine again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
