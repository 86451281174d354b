"""Laying and moving track by kilometrage. Expected positions are those that were asked for."""

import math
import random
from contextlib import suppress
from itertools import pairwise

import pytest
from twinrail.examples import example
from twinrail.model import Plan, check, edits
from twinrail.model.core.errors import EditError
from twinrail.model.editing.staking import Stake
from twinrail.model.records import Circuit, Header, Joint, Jumper, Neighbours, Node, OnTrack, Signal, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.length_faults import length_faults


def lay(plan, formation, first, second):
    """Each end is a level on the sheet and a kilometrage. It points at the middle of that level's track."""

    def stake(level, km):
        parts = [s for t in plan.all(Track) for s in derive(plan).geometry.line(t.id).segments()]
        return Stake((next(((a[0] + b[0]) / 2 for _, a, b in parts if a[1] == b[1] == level), 0), level), km)

    return edits.stake_out(plan, formation, stake(*first), stake(*second))


def station(scale=1.0):
    plan = Plan(header=Header(metres_per_mm=scale))
    for row in (
        ("track", (0, 12.0), (0, 13.2)),
        ("track", (30, 13.2), (30, 12.0)),
        ("loop", (0, 12.955), (-30, 12.24)),
        ("crossover", (30, 12.38), (-30, 12.49)),
        ("scissors", (0, 13.02), (30, 13.1)),
        ("siding", (-30, 12.53), (-60, 12.8)),
        ("track", (30, 13.2), (30, 13.4)),
    ):
        plan = lay(plan, *row)
    return plan


def km_of(plan, record):
    positions = derive(plan).positions
    if isinstance(record, Node):
        return positions.of_node(record).km
    return positions.at(record.track, record.at_m).km


def node_at(plan, km):
    return next(node for node in plan.all(Node) if km_of(plan, node) == km)


def assert_in_order(plan):
    derived = derive(plan)
    for track in plan.all(Track):
        _, start, end = derived.positions.ranges[track.id]
        assert track.length_m == pytest.approx(1000 * abs(end - start), abs=0.002)
        for _, a, b in derived.geometry.line(track.id).segments():
            assert (b[0] - a[0]) * math.copysign(1, end - start) >= abs(b[1] - a[1]) - 0.01
    columns = sorted((km_of(plan, node), node.x) for node in plan.all(Node))
    for (km, x), (next_km, next_x) in pairwise(columns):
        assert next_x == pytest.approx(x, abs=0.02) if km == next_km else next_x > x
    for pair in plan.all(Neighbours):
        for own_m, other_m in ((pair.from_m, pair.other_from_m), (pair.to_m, pair.other_to_m)):
            opposite = derived.positions.at(pair.other, other_m).km
            assert derived.positions.at(pair.track, own_m).km == pytest.approx(opposite, abs=2e-5)
    assert length_faults(derived) == []


@pytest.mark.parametrize("scale", [0.5, 1, 5])
def test_everything_stands_where_it_was_asked_at_any_scale(scale):
    plan = station(scale)
    found = sorted(km_of(plan, node) for node in plan.all(Node) if node.type != "diamond")
    assert found == [12, 12, 12.24, 12.38, 12.49, 12.53, 12.8, 12.955, 13.02, 13.02, 13.1, 13.1, 13.2, 13.4]
    assert sorted(km_of(plan, node) for node in plan.all(Node) if node.type == "diamond") == [12.435, 13.06]
    assert plan.all(Neighbours)
    assert_in_order(plan)


@pytest.mark.parametrize("scale", [1, 5])
def test_moved_nodes_keep_the_station_in_order(scale):
    plan = station(scale)
    for old, new in ((12.24, 12.2), (12.8, 12.87), (12.435, 12.44), (12.955, 12.93), (12.38, 12.41)):
        node = node_at(plan, old)
        plan = edits.move_node(plan, node.id, new)
        assert km_of(plan, plan.objects[node.id]) == new
        assert_in_order(plan)


def test_a_ladder_and_an_outer_loop_leave_a_loop():
    plan = lay(lay(Plan(), "track", (0, 1.0), (0, 2.0)), "loop", (0, 1.2), (30, 1.7))
    plan = edits.stake_out(plan, "loop", Stake((450, 30), 1.24), Stake((450, 60), 1.85))
    assert sorted(km_of(plan, n) for n in plan.all(Node) if n.type == "turnout") == [1.2, 1.24, 1.7, 1.85]
    assert len(plan.all(Node)) == 6
    assert_in_order(plan)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (("siding", (0, 12.25), (-90, 12.4)), "12\\+250 lies inside turnout"),
        (("siding", (0, 15.0), (-90, 15.2)), "There is no km 15\\+000"),
        (("crossover", (0, 12.1), (30, 12.1)), "Both ends lie at 12\\+100"),
        (("crossover", (0, 12.1), (30, 12.11)), "10 m is too short"),
        (("crossover", (0, 12.1), (90, 12.2)), "must end on another track"),
        (("loop", (0, 12.05), (0, 12.2)), "Go further out"),
    ],
)
def test_what_cannot_be_laid_is_refused(row, cause):
    with pytest.raises(EditError, match=cause):
        lay(station(), *row)


def fitted_siding():
    plan = lay(lay(Plan(), "track", (0, 1.0), (0, 1.6)), "siding", (0, 1.2), (30, 1.5))
    plan = edits.bond_node(plan, node_at(plan, 1.2).id)
    plan = edits.add(plan, Signal, track=edits.locate(plan, (9, 0)).track, at_m=150, name="S1")
    plan = edits.name_circuit(plan, edits.locate(plan, (9, 0)).track, 190)
    return edits.add(plan, Joint, track=edits.locate(plan, (400, 30)).track, at_m=80)


def test_a_turnout_takes_its_own_bonding_along_and_nothing_else():
    plan = fitted_siding()
    moved = edits.move_node(plan, node_at(plan, 1.2).id, 1.17)
    assert sorted(track.length_m for track in moved.all(Track)) == [170, 330, 430]
    assert moved.all(Jumper) == plan.all(Jumper)
    for record in (*plan.all(Joint), *plan.all(Signal)):
        shift = -0.03 if getattr(record, "role", "") == "internal" else 0
        assert km_of(moved, moved.objects[record.id]) == pytest.approx(km_of(plan, record) + shift, abs=1e-6)


@pytest.mark.parametrize(
    ("old", "new", "obstacle"),
    [(1.2, 1.14, "signal S1"), (1.2, 1.26, "joint"), (1.5, 1.27, "joint"), (1.6, 1.21, "turnout")],
)
def test_a_node_passes_nothing(old, new, obstacle):
    plan = fitted_siding()
    with pytest.raises(EditError, match=f"{obstacle}.* is in the way"):
        edits.move_node(plan, node_at(plan, old).id, new)


@pytest.mark.parametrize("name", ["nl-station", "no-station"])
def test_all_else_keeps_its_kilometrage_in_the_examples(name):
    plan, rng, made = example(name), random.Random(1), 0
    for node in plan.all(Node):
        with suppress(EditError):
            km = round(km_of(plan, node) + rng.choice((-0.003, 0.003)), 6)
            moved, made = edits.move_node(plan, node.id, km), made + 1
            assert km_of(moved, moved.objects[node.id]) == pytest.approx(km, abs=2e-6)
            for record in (*plan.all(Node), *plan.all(OnTrack)):
                own = record is node or getattr(record, "role", "") == "internal"
                if not own and not isinstance(record, Circuit):
                    now = km_of(moved, moved.objects[record.id])
                    assert now == pytest.approx(km_of(plan, record), abs=3e-6)
            assert not {"short", "polarity", "track-length"} & {finding.rule for finding in check(moved)}
    assert made > len(plan.all(Node)) / 2
