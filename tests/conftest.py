"""Fixtures for all the tests."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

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


# Slow cases of tests that have parameters.
_SLOW_CASES = {
    "test_every_sample_imports_in_the_editor_and_on_the_command_line[imx/leeuwarden-1.2.4.xml]",
    "test_every_sample_imports_in_the_editor_and_on_the_command_line[imx/harlingen-leeuwarden-12.0.xml]",
    "test_the_settings_and_the_ratings_do_not_depend_on_the_drawing[20]",
    "test_no_circuit_fails_by_the_designers_own_choice[a failed joint lets in the feed next door]",
    "test_everything_is_whole_on_exactly_one_sheet[no-large-station-A1]",
    "test_a_slip_is_reported_or_harmless[no-large-station]",
    "test_slips_with_three_relays_need_single_rail[double_slip]",
    "test_as_few_joints_as_an_exhaustive_search[diamond-7]",
    "test_a_real_station[railml2/eidsvoll.railml]",
    "test_small_drafting_mistakes_are_fixed[no-station]",
    "test_the_greatest_length_works_and_a_longer_one_does_not[nl-double-rail-75-3000]",
    "test_no_circuit_fails_by_the_designers_own_choice[a cable makes a neighbour need one]",
    "test_no_circuit_fails_by_the_designers_own_choice[a return cable reaches a one-rail boundary]",
    "test_a_real_station_is_bonded_cleanly[imx/harlingen-leeuwarden-12.0.xml]",
    "test_actual_equal_the_declared[imx/leeuwarden-1.2.4.xml-101-101]",
}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.name in _SLOW_CASES:
            item.add_marker(pytest.mark.slow)
