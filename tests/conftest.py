"""Fixtures for all the tests."""

import atexit
import gc
import inspect
import os
import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Or each subprocess would compile the whole program again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
gc.set_threshold(20_000)

# Set on import, so that no fixture and no subprocess ever sees the user's own settings or autosaves.
_SCRATCH = tempfile.mkdtemp(prefix="twinrail-tests-")
atexit.register(shutil.rmtree, _SCRATCH, ignore_errors=True)
for _name in ("TWINRAIL_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"):
    os.environ[_name] = tempfile.mkdtemp(dir=_SCRATCH)

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

SAMPLES = Path(__file__).resolve().parents[2] / "shared" / "samples"


@pytest.fixture(scope="session")
def sample():
    """The path of a third-party sample file. They are not ours to ship, so a test skips without them."""

    def find(name):
        if not (SAMPLES / name).exists():
            pytest.skip(f"the third-party sample {name} is not beside this checkout")
        return SAMPLES / name

    return find


@pytest.fixture(autouse=True)
def home(monkeypatch):
    """The editor's own folder. Each test starts without one."""
    folder = Path(_SCRATCH, f"home-{os.urandom(6).hex()}")
    monkeypatch.setenv("TWINRAIL_HOME", str(folder))
    return folder


@pytest.fixture
def afresh():
    """Every rating is solved again and none is kept. For a test that alters or watches the solver."""
    from twinrail.solver.rating.rate import RECENT

    with RECENT.suspended():
        yield


@pytest.fixture(autouse=True)
def afresh_where_the_solver_may_be_patched(request):
    """Ratings are otherwise shared between tests, and those of an altered solver must not be."""
    if "solver" in request.path.parts and "monkeypatch" in inspect.signature(request.function).parameters:
        request.getfixturevalue("afresh")


def pytest_collection_finish():
    """The modules and the collected tests stay to the end, so the garbage collector need not go over them."""
    gc.collect()
    gc.freeze()
