"""Input past a limit is refused, and input at a limit ends, each in a process with capped memory and time."""

import os
import subprocess
import sys

import pytest
from support.plans import extremes
from twinrail.model import Plan, TwinrailError, edits
from twinrail.model import records as r
from twinrail.model.io.reading import MAX_FILE_BYTES
from twinrail.model.storage.plan_file import MAX_VALUES, encode
from twinrail.model.validation.density_limit import MAX_CROWD
from twinrail.solver import rate

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")

HEAD = b'{"format":"twinrail","version":1,"objects":['


def capped(megabytes, seconds, *words):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (seconds,) * 2)

    command = [sys.executable, *map(str, words)]
    return subprocess.run(command, preexec_fn=cap, capture_output=True, text=True, timeout=300, check=False)


def altered(old, new):
    data = encode(Plan(extremes.circuit()))
    assert old in data
    return data.replace(old, new, 1)


def crowded():
    joints = [r.Joint(id=f"x{n}", **extremes.HERE) for n in range(MAX_CROWD + 1)]
    return encode(Plan(extremes.track() + joints))


PAST = {
    "length": (
        lambda: altered(b'"length_m":600.0', b'"length_m":1e9'),
        "length_m: Expected `float` <= 1000000",
    ),
    "coordinate": (lambda: altered(b'"x":600', b'"x":1e300'), "x: Expected `float` <= 10000000"),
    "label": (lambda: altered(b"1 T", b"T" * 10**7), "name: Expected `str` of length <= 200"),
    "key": (lambda: altered(b'"at_m"', b'"' + b"k" * 10**7 + b'"'), "unknown field"),
    "nesting": (lambda: HEAD + b"[" * 10**6, "nested too deeply"),
    "objects": (lambda: HEAD + b"0," * r.MAX_OBJECTS + b"0]}", "the limit is 500,000"),
    "values": (lambda: HEAD + b"{}," * (MAX_VALUES // 2) + b"0]}", "limit of 15,000,000 values"),
    "crowd": (crowded, "limit of 2,500 objects stand at this place"),
    "size": (lambda: HEAD, "limit of 256 MB"),
}


@pytest.mark.parametrize("case", PAST)
def test_a_file_past_a_limit_is_refused_in_one_line(case, tmp_path):
    make, cause = PAST[case]
    (path := tmp_path / "plan.twinrail").write_bytes(make())
    if case == "size":
        os.truncate(path, MAX_FILE_BYTES + 1)
    done = capped(500, 10, "-m", "twinrail.cli", "check", path)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr and done.stderr.count("\n") == 1 and len(done.stderr) < 3000


def test_an_edit_past_a_limit_is_refused():
    plan = Plan(extremes.circuit())
    for edit in (
        lambda: edits.set_length(plan, "t", 1e9),
        lambda: edits.draw_track(plan, [(0, 100), (500, 100)], 1e9),
        lambda: edits.draw_track(plan, [(0, 100), (1e12, 100)]),
    ):
        with pytest.raises(TwinrailError):
            edit()


@pytest.mark.parametrize(
    ("cases", "steps", "answers"),
    [
        ("joints,longest", "check rate design dxf.dxf", ["done"] * 8),
        ("bonds,wires", "rate", ["the limit is 400"] * 2),
        ("widest", "tidy pdf.pdf", ["done", "limit of 10,000 sheets"]),
    ],
)
def test_work_at_a_limit_ends(cases, steps, answers):
    done = capped(1500, 60, extremes.__file__, cases, *steps.split())
    assert done.returncode == 0, done.stderr
    for line, answer in zip(done.stdout.splitlines(), answers, strict=True):
        assert answer in line


def test_a_circuit_with_too_many_joints_is_unrated():
    twins = [r.Joint(id=f"x{n}", track="t", at_m=50) for n in range(200)]
    (rating,) = rate(Plan(extremes.circuit() + twins))
    assert rating.verdict == "unrated" and "more than 200 joints" in rating.reasons[0]
