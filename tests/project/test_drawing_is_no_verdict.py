"""No rating or design depends on how the plan is drawn, and no check but those of the drawing itself."""

import ast
import random
from functools import partial
from pathlib import Path

import msgspec
import pytest
import twinrail.model
from msgspec.structs import replace
from support.plans.layouts import DOUBLE, SINGLE
from support.plans.random_layouts import random_station
from twinrail import examples
from twinrail.model import Plan, edits
from twinrail.model import check as check_all
from twinrail.model.records import Cabinet, OnSheet, ReturnConductor, Track
from twinrail.model.rules.records import DRAWING_CHECKS
from twinrail.model.topology.derived import Derived
from twinrail.solver import rate
from twinrail.solver.designer import complete_bonding, design

check = partial(check_all, drawing=False)

ROOT = Path(twinrail.model.__file__).resolve().parents[1]
DRAWN = {"geometry", "x", "y", "via", "points", "label_offset", "rail_gap_mm", "metres_per_mm"}
# What a verdict's modules import and may read the drawing in, each with its reason.
READERS = {
    "model/topology/sheet_geometry.py": "is the drawing",
    "model/topology/track_map.py": "lays a track's metres along it",
    "model/core/polyline.py": "is its geometry",
    "model/topology/derived.py": "offers it",
    "model/topology/drawn_contacts.py": "finds where it shows tracks meeting",
    **{f"model/checks/{key.replace('-', '_')}.py": "checks the drawing" for key in DRAWING_CHECKS},
    "model/topology/incremental.py": "patches it for the canvas",
    "model/validation/density_limit.py": "limits a file",
    "solver/designer/cabinet_symbols.py": "places a new cabinet's symbol",
}


def imported(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for module in (base, *(base / alias.name for alias in node.names)):
                yield from (
                    each for each in (module.with_suffix(".py"), module / "__init__.py") if each.is_file()
                )


def test_no_module_of_a_verdict_names_a_drawn_coordinate():
    """Edits draw, and revisions compare drawings. The tests below cover what a verdict uses of those."""
    waiting, seen = [*(ROOT / "model" / "checks").rglob("*.py"), *(ROOT / "solver").rglob("*.py")], set()
    while waiting:
        if (path := waiting.pop()) not in seen and not {path.parent.name, path.stem} & {
            "edits",
            "editing",
            "revisions",
        }:
            seen.add(path)
            waiting += imported(path)
    names = {path.relative_to(ROOT).as_posix(): path for path in seen}
    assert {
        "model/topology/adjacency.py",
        "model/topology/positions.py",
        "model/topology/cable_routes.py",
    } <= names.keys()
    reads = {
        (name, node.attr)
        for name, path in names.items()
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if name not in READERS and isinstance(node, ast.Attribute) and node.attr in DRAWN
    }
    assert reads == set()


def test_checking_and_rating_never_work_out_the_drawing(monkeypatch, afresh):
    plan = examples.example("no-station")
    monkeypatch.setattr(Derived, "geometry", property(lambda _: pytest.fail("The drawing was read")))
    check(plan)
    assert len(rate(plan)) > 5


def redrawn(plan, seed):
    """Stretched, with every point moved on its own, and with another gauge."""
    dice = random.Random(seed)
    wide, high, jitter = dice.uniform(0.2, 6), dice.choice([0.3, 4, -9]), dice.choice([15, 400])

    def moved(point):
        return tuple(
            round(scale * mm + dice.uniform(-jitter, jitter), 2)
            for scale, mm in zip((wide, high), point, strict=True)
        )

    def record(old):
        if isinstance(old, OnSheet):
            return replace(old, **dict(zip("xy", moved((old.x, old.y)), strict=True)))
        if isinstance(old, ReturnConductor):
            return replace(old, points=tuple(map(moved, old.points)))
        return replace(old, via=tuple(map(moved, old.via))) if isinstance(old, Track) else old

    header = replace(
        plan.header, rail_gap_mm=dice.choice([2.0, 20.0]), metres_per_mm=dice.choice([0.1, 30.0])
    )
    return Plan(map(record, plan.objects.values()), header)


def undrawn(plan):
    records = (msgspec.structs.asdict(record) for record in plan.objects.values())
    return [{key: value for key, value in fields.items() if key not in DRAWN} for fields in records]


def station(seed):
    """Every other one is Norwegian, with a return conductor and a relay room."""
    if seed % 2:
        return random_station(seed, (SINGLE, DOUBLE))
    plan = random_station(seed, ("no-type-1", "no-type-3"), rules="no", traction="ac", metres_per_mm=2.5)
    plan = edits.add_cabinet(edits.draw_return_conductor(plan, [(0, -100), (400, -100)]), (250, -15))
    return edits.set_relay_room(plan, plan.all(Cabinet)[0].id)


@pytest.mark.parametrize("seed", range(7))
def test_the_bonding_and_its_findings_do_not_depend_on_the_drawing(seed):
    plan = station(seed)
    assert check(redrawn(plan, seed)) == check(plan)
    bonded, other = complete_bonding(plan), complete_bonding(redrawn(plan, seed))
    assert bonded.all(Cabinet) and undrawn(other) == undrawn(bonded)
    assert other.header.numbers == bonded.header.numbers
    assert check(redrawn(bonded, seed + 100)) == check(bonded)


@pytest.mark.parametrize("seed", [19, pytest.param(20, marks=pytest.mark.slow)])
def test_the_settings_and_the_ratings_do_not_depend_on_the_drawing(seed):
    plan = station(seed)
    designed, other = design(plan), design(redrawn(plan, seed))
    assert undrawn(other) == undrawn(designed)
    assert rate(other) == rate(designed) != []
