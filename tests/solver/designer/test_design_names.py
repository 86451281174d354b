"""The names that a design gives follow the railway's convention, run in order, and are used once."""

from pathlib import Path

import pytest
from support.plans.layouts import SINGLE, Sketch
from support.plans.samples import imported
from support.plans.wide_layouts import wide_layout
from twinrail.model import Plan, edits, load
from twinrail.model.core.plan import natural_key
from twinrail.model.core.progress import silent
from twinrail.model.editing.draft import Draft
from twinrail.model.editing.name_series import NameSeries
from twinrail.model.records import Cabinet, Circuit, CircuitEnd, Node, Signal, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.routes import through_line
from twinrail.model.topology.track_layout import Heading
from twinrail.solver.designer import complete_bonding
from twinrail.solver.designer.bonding import bond
from twinrail.solver.designer.choices import ExtraBoundary
from twinrail.solver.designer.names import name_circuits
from twinrail.solver.designer.sections import add_circuits


def line(count, rules="nl", **track):
    """Blank sections of 200 m, with their boundaries placed out of order."""
    sketch = Sketch(rules=rules)
    sketch.track((0, 0), (500, 0), length_m=200 * count + 100, **track)
    sketch.main = sketch.on(250)
    for index in sorted(range(count + 1), key=lambda index: index % 2):
        sketch.boundary(sketch.main, 50 + 200 * index)
    return sketch


def named(plan, within=None):
    draft = Draft(plan)
    add_circuits(draft, within)
    name_circuits(draft, plan)
    return draft.done()


def by_km(plan, circuits=None):
    at = derive(plan).positions.at
    return [c.name for c in sorted(circuits or plan.all(Circuit), key=lambda c: at(c.track, c.at_m).km)]


def test_names_along_the_main_run_in_order():
    plan = complete_bonding(load(Path(__file__).parents[2] / "data/design/hand-bonded-turnout.twinrail"))
    sections = derive(plan).sections
    routes = ([track for track, _ in through_line(derive(plan).layout, each.id)] for each in plan.all(Track))
    mains = {track.id for track in max(routes, key=lambda route: sum(track.length_m for track in route))}
    on_main = (s for s in sections.all if s.circuits and any(p.track in mains for p in sections.stretches(s)))
    first = {}
    for section in on_main:
        parts = (part for part in sections.stretches(section) if part.track in mains)
        first[section.circuits[0].name] = min(derive(plan).positions.at(*part[:2]).km for part in parts)
    assert len(first) > 5
    assert sorted(first, key=first.get) == sorted(first, key=natural_key) and "1 T" in first


@pytest.mark.parametrize(("rules", "pattern"), [("nl", "{} T"), ("no", "Sf. {}"), ("se", "S{}")])
def test_numbers_rise_with_the_kilometrage_and_not_with_the_track(rules, pattern):
    plan = named(line(4, rules, km_start=10.9, km_end=10.0).plan)
    assert by_km(plan) == [pattern.format(number) for number in (1, 2, 3, 4)]


@pytest.mark.parametrize(
    ("direction", "at_m", "expected"),
    [
        ("up", (40, 640), ["751 AT", "751 BT", "751 CT", "755 T"]),
        ("down", (860, 260), ["755 T", "751 CT", "751 BT", "751 AT"]),
    ],
)
def test_dutch_circuits_follow_their_signal_in_running_order(direction, at_m, expected):
    sketch = line(4)
    for name, place in zip(("751", "755"), at_m, strict=True):
        sketch.add(Signal, sketch.main, place, name=name, direction=direction)
    assert by_km(named(sketch.plan)) == expected


def two_turnouts(rules, *names):
    sketch = Sketch(rules=rules)
    sketch.track((0, 0), (600, 0), length_m=1200)
    for at_m in (50, 300, 500, 700, 1000):
        sketch.boundary(sketch.on(300), at_m)
    for x in (80, 400):
        sketch.track((x, 0), (x + 40, 30), (x + 60, 30))
    turnouts = sorted((node for node in sketch.plan.all(Node) if node.type == "turnout"), key=lambda n: n.x)
    sketch.do(edits.rename, {node.id: name for node, name in zip(turnouts, names, strict=True)})
    return by_km(named(sketch.plan))


@pytest.mark.parametrize(
    ("rules", "turnouts", "expected"),
    [
        ("nl", ("131A", "143"), ["131 AT", "132 T", "133 T", "143 T"]),
        ("no", ("1", "2"), ["Sf. 1", "Sf. 1A", "Sf. 1B", "Sf. 2"]),
        ("no", ("7", "7"), ["Sf. 7", "Sf. 8", "Sf. 9", "Sf. 10"]),
        ("nl", ("2", "1"), ["1 T", "2 T", "3 T", "4 T"]),
        ("se", ("21", "22"), ["S1", "S2", "S3", "S4"]),
    ],
)
def test_circuits_are_named_after_their_turnouts(rules, turnouts, expected):
    assert two_turnouts(rules, *turnouts) == expected


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        (["11 T", None, None, "14 T"], ["12 T", "13 T"]),
        (["14 T", None, None, "11 T", None], ["13 T", "12 T", "10 T"]),
        ([None, "5 T", None, None, "6 T", None], ["4 T", "5 AT", "5 BT", "7 T"]),
        (["751AT", None, "751CT", None, "751DT"], ["751BT", "751CAT"]),
        (["TC08", None, "TC10"], ["TC09"]),
        ([None, None, "1 T"], ["3 T", "2 T"]),
        ([None, "1 T", "2 T"], ["0 AT"]),
        (["Depot", None, None], ["1 T", "2 T"]),
    ],
)
def test_new_names_fit_in_among_those_given(row, expected):
    (filled,) = NameSeries("{} T", filter(None, row)).fill([row])
    assert [new for old, new in zip(row, filled, strict=True) if old is None] == expected


def test_a_name_that_differs_by_case_or_spaces_is_in_use():
    assert NameSeries("{} T", ["1t", " 2  T", "03 T"]).fill([[None]]) == [["4 T"]]


def test_letters_do_not_run_out():
    (filled,) = NameSeries("{} T", ["1 T", "2 T"]).fill([["1 T", *[None] * 60, "2 T"]])
    letters = [name[2:-1] for name in filled[:-1]]
    assert letters == sorted(set(letters))


def test_a_part_leaves_room_for_the_rest():
    sketch = line(3)
    signal = sketch.add(Signal, sketch.main, 350, type="dwarf")
    part = named(sketch.plan, {signal.id})
    assert by_km(part) == ["2 T"] and by_km(named(part)) == ["1 T", "2 T", "3 T"]


def test_a_split_keeps_the_order():
    sketch = line(3)
    sketch.add(Circuit, sketch.main, 550, name="4 T", type=SINGLE)
    bonded = bond(sketch.plan, silent, None, [ExtraBoundary(Heading(sketch.main, 150, True))])
    assert by_km(bonded.plan) == ["1 T", "2 T", "3 T", "4 T"]


def test_cabinets_are_numbered_by_kilometrage():
    plan = complete_bonding(line(8, km_start=11.7, km_end=10.0).plan)
    ends = sorted(plan.all(CircuitEnd), key=lambda end: -end.at_m)
    names = list(dict.fromkeys(plan.get(Cabinet, end.cabinet).name for end in ends))
    assert len(names) > 2 and names == sorted(names, key=natural_key) and names[0] == "Rk 1"


@pytest.mark.parametrize("seed", range(9))
def test_no_new_name_is_in_use(seed):
    given = wide_layout(seed)
    plan = named(given)
    names = ["".join(circuit.name.lower().split()) for circuit in plan.all(Circuit)]
    for circuit in plan.added_since(given, Circuit):
        assert circuit.name and names.count("".join(circuit.name.lower().split())) == 1


@pytest.mark.slow
def test_most_of_prorails_own_names_are_found_again(sample):
    real = imported(sample("imx/leeuwarden-1.2.4.xml")).plan
    draft = Draft(real)
    name_circuits(draft, Plan())
    same = [draft.get(Circuit, c.id).name.replace(" ", "") == c.name for c in real.all(Circuit)]
    assert sum(same) > 2 / 3 * len(same)
