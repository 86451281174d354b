"""Fixtures for all the tests."""

import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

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
