"""The benchmarks are too slow for the suite, but they must still load, and their plans must be valid."""

import runpy
from pathlib import Path

import pytest
from twinrail.examples import example
from twinrail.model import load, save
from twinrail.model.records import Circuit

FOLDER = Path(__file__).resolve().parents[2] / "benchmarks"


@pytest.mark.parametrize("name", sorted(path.name for path in FOLDER.glob("*.py") if path.stem != "plans"))
def test_a_benchmark_loads(name, monkeypatch):
    monkeypatch.syspath_prepend(FOLDER)
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")  # One of them sets it, and this puts it back.
    assert callable(runpy.run_path(str(FOLDER / name))["main"])


def test_a_line_of_stations_is_a_valid_plan(tmp_path):
    circuits = 2 * len(example("nl-station").all(Circuit))
    save(runpy.run_path(str(FOLDER / "plans.py"))["line_of_stations"](circuits), tmp_path / "line.twinrail")
    assert len(load(tmp_path / "line.twinrail").all(Circuit)) == circuits
