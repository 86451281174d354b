"""Plans at the edge of the limits, and a script that puts one through everything.

    python tests/support/plans/extremes.py CASE[,CASE]... [STEP]...

Each step prints its processor time. A `TwinrailError` counts as an answer; anything else is a fault.
"""

import sys
import tempfile
import time
from pathlib import Path

from twinrail.model import Plan, TwinrailError, check, edits, load, save
from twinrail.model import records as r

CROWD = 1000
TYPE = "nl-single-rail-75"


def track(name="t", length_m=600.0, start=(0, 0), end=(600, 0), **fields):
    return [
        r.Node(id=f"{name}a", type="open_end", x=start[0], y=start[1]),
        r.Node(id=f"{name}b", type="open_end", x=end[0], y=end[1]),
        r.Track(
            id=name, start=r.End(f"{name}a", "end"), end=r.End(f"{name}b", "end"), length_m=length_m, **fields
        ),
    ]


def circuit(length_m=600.0, name="1 T", **fields):
    return [
        *track(length_m=length_m, **fields),
        r.Joint(id="j1", track="t", at_m=50),
        r.Joint(id="j2", track="t", at_m=length_m - 50),
        r.Circuit(id="c", track="t", at_m=200, name=name, type=TYPE),
        r.Cabinet(id="k", x=100, y=40, name=name),
        r.Feed(id="f", track="t", at_m=51, cabinet="k"),
        r.Relay(id="r", track="t", at_m=length_m - 51, cabinet="k"),
    ]


def crowd(kind, **fields):
    return circuit() + [kind(id=f"x{n}", **fields) for n in range(CROWD)]


def long_labels():
    return [
        *circuit(name="W" * 200),
        r.Signal(id="s", track="t", at_m=49, name="W" * 200, label_offset=(FAR, -FAR)),
        r.Note(id="wide", x=0, y=60, text="W" * 10_000),
        r.Note(id="tall", x=0, y=-60, text="W\n" * 5000),
    ]


FAR = r.MAX_COORDINATE_MM
HERE = {"track": "t", "at_m": 300}
CASES = {
    "longest": lambda: circuit(r.MAX_LENGTH_M, km_start=0, km_end=1000),
    "longest-bare": lambda: track(length_m=r.MAX_LENGTH_M),
    "kilometrage": lambda: circuit(km_start=-1e5, km_end=1e5),
    "widest": lambda: circuit(start=(-FAR, -FAR), end=(FAR, FAR)),
    "far-apart": lambda: [*circuit(), *track("u", start=(FAR - 600, FAR), end=(FAR, FAR))],
    "labels": long_labels,
    "bends": lambda: circuit(via=tuple((n * 0.06, n % 2 * 50) for n in range(10_000))),
    "joints": lambda: crowd(r.Joint, **HERE),
    "feeds": lambda: crowd(r.Feed, **HERE, cabinet="k"),
    "relays": lambda: crowd(r.Relay, **HERE, cabinet="k"),
    "bonds": lambda: crowd(r.ImpedanceBond, **HERE),
    "circuits": lambda: crowd(r.Circuit, **HERE, name="2 T", type=TYPE),
    "signals": lambda: crowd(r.Signal, **HERE, name="20"),
    "wires": lambda: crowd(r.Jumper, a=r.OnRail("t", 49, "left"), b=r.OnRail("t", 300, "left")),
    "nodes": lambda: [part for n in range(CROWD // 2) for part in track(f"t{n}", end=(0, 0))],
    "tracks": lambda: [part for n in range(CROWD // 2) for part in track(f"t{n}")],
}


def steps(folder):
    from twinrail.export import export
    from twinrail.export.formats import FORMATS
    from twinrail.model.revisions import Matching, list_changes
    from twinrail.solver import design, rate

    def exporter(key, suffix):
        return lambda plan: export(plan, **{key: folder / f"{key}{suffix}"})

    return {
        "check": check,
        "rate": rate,
        "design": design,
        "tidy": edits.tidy,
        "diff": lambda plan: list_changes(Matching(Plan(circuit()), plan)),
        **{
            f"{key}{end}": exporter(key, end)
            for key in FORMATS
            for end in FORMATS[key].suffixes
            if end != ".htm"
        },
        "since": lambda plan: export(plan, since=Plan(circuit()), dxf=folder / "since.dxf"),
        "editor": open_in_the_editor,
    }


def open_in_the_editor(plan):
    """Show the plan, wait for its findings and ratings, and paint it whole and from close by."""
    from PySide6.QtWidgets import QApplication
    from twinrail.editor.canvas.camera import Camera
    from twinrail.editor.shell.window import Window

    application = QApplication.instance() or QApplication([])
    window = Window()
    window.show()
    window.workspace.document.replace(plan)
    while any(result.pending for result in window.workspace.results):
        for result in window.workspace.results:
            if result.pending and not result.runner.busy:
                result.refresh()
        application.processEvents()
        time.sleep(0.02)
    window.grab()
    window.canvas.set_camera(Camera(3.0, 30, 300))
    window.grab()
    window.close()
    if errors := "".join(result.error for result in window.workspace.results):
        raise TwinrailError(errors)


def run(case, wanted):
    with tempfile.TemporaryDirectory() as folder:
        save(Plan(CASES[case]()), path := Path(folder, "plan.twinrail"))
        plan = load(path)
        for name, step in steps(Path(folder)).items():
            if name in wanted or not wanted:
                start, answer = time.process_time(), "done"
                try:
                    step(plan)
                except TwinrailError as error:
                    answer = f"refused: {error}"
                print(f"{case} {name} {time.process_time() - start:.1f} s {answer}", flush=True)


if __name__ == "__main__":
    for each in sys.argv[1].split(","):
        run(each, sys.argv[2:])
