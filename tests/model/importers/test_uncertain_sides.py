"""Left and right, where a file leaves them open."""

import random
import re
from itertools import product

import pytest
from support.files import planar_stations as planar
from support.files.imx_files import Station, remarked
from support.files.planar_stations import Fork
from twinrail.model.importers import import_file, read_source
from twinrail.model.importers.common.builder import _complete_ports
from twinrail.model.importers.common.crossing_count import track_pairs
from twinrail.model.importers.common.parity import Equation, solve_parity
from twinrail.model.importers.common.uncertain_sides import choose_sides
from twinrail.model.records import Node, other

SEEDS = range(12)
# The ports of each kind of junction, clockwise.
CLOCKWISE = {3: ("toe", "left", "right"), 4: ("left1", "right1", "left2", "right2")}


def along_the_track(_fork, _incoming, side):
    return side


def from_the_toe(_fork, incoming, side):
    return other(side) if incoming else side


@pytest.fixture
def settle(tmp_path):
    def settle(text):
        (path := tmp_path / "station.xml").write_text(text, encoding="utf-8")
        _, network, report = read_source(path)
        _complete_ports(network, report)
        choose_sides(network, report)
        return network, report

    return settle


def legs(network):
    return [(line.start, line.end) for line in network.lines.values()]


def guessed(network):
    return {junction.source_id for junction in network.junctions.values() if "hand" in junction.guessed}


def is_planar(network):
    """By Euler's formula, with the west ends and the east ends together on the outside. Tracks run east."""
    far = {a: b for start, end in legs(network) for a, b in ((start, end), (end, start))}
    starts, unseen, faces = {start for start, _ in legs(network)}, set(far), []
    while unseen:
        leg, ends = min(unseen), []
        while leg in unseen:
            unseen.remove(leg)
            leg = far[leg]
            if leg.port == "end":
                ends.append(leg in starts)
            else:
                ports = CLOCKWISE[3 if leg.port in CLOCKWISE[3] else 4]
                leg = leg._replace(port=ports[(ports.index(leg.port) + 1) % len(ports)])
        faces.append(ends)
    outer = max(faces, key=len)
    changes = sum(a != b for a, b in zip(outer, outer[1:] + outer[:1], strict=True))
    flat = len(network.junctions) - len(network.lines) + len(faces) == 2
    return flat and sum(map(bool, faces)) == 1 and changes == 2


@pytest.mark.parametrize("seed", SEEDS)
def test_either_view_of_incoming_switches_gives_the_same_station(settle, seed):
    station = planar.station(seed)
    (true, _), (turned, report) = (
        settle(planar.railml2(*station, c)) for c in (along_the_track, from_the_toe)
    )
    assert is_planar(true) and legs(turned) == legs(true)
    assert [j.hand for j in turned.junctions.values()] == [j.hand for j in true.junctions.values()]
    incoming = {fork.name for fork in station[0] if len(fork.east) == 1}
    assert set(remarked(report.assumed, "seen from the toe, for the fewest")) == guessed(turned) == incoming
    assert not report.repaired


@pytest.mark.parametrize(("seed", "share"), list(product(SEEDS, (0.4, 1))))
def test_missing_courses_make_no_crossing_and_stated_ones_stay(settle, seed, share):
    station, rng = planar.station(seed), random.Random(seed)
    missing = {fork.name: rng.choice(("", "straight")) for fork in station[0] if rng.random() < share}
    network, report = settle(planar.railml2(*station, lambda f, _, side: missing.get(f.name, side)))
    assert is_planar(network)
    assert set(remarked(report.assumed, "legs are a guess")) == set(missing) <= guessed(network)
    true, _ = settle(planar.railml2(*station, along_the_track))
    outgoing = {fork.name for fork in station[0] if len(fork.east) == 2} - set(missing)
    for ours, theirs in zip(sum(legs(network), ()), sum(legs(true), ()), strict=True):
        assert ours == theirs or network.junctions[ours.junction].source_id not in outgoing


@pytest.mark.parametrize("seed", SEEDS)
def test_railml3_with_no_sides_and_no_coordinates(settle, seed):
    station = planar.station(seed)
    network, _ = settle(planar.railml3(*station, seed))
    assert is_planar(network)
    assert guessed(network) == {fork.name for fork in station[0]}


def loops(count):
    """A single line with passing loops, one after the other."""
    forks, tracks = [], [[(0, None), None]]
    for n in range(count):
        x, t = 1000 * n + 200, 3 * n
        tracks[t][1] = x, f"A{n}"
        tracks += [[(x, f"A{n}"), (x + 600, f"B{n}")]] * 2 + [[(x + 600, f"B{n}"), (x + 900, None)]]
        forks += Fork(f"A{n}", x, (t,), (t + 1, t + 2)), Fork(f"B{n}", x + 600, (t + 1, t + 2), (t + 3,))
    return forks, tracks


def test_one_switch_in_the_other_view_is_turned_and_reported(tmp_path):
    def mixed(fork, incoming, side):
        return from_the_toe(fork, incoming, side) if fork.name == "B1" else side

    plans = []
    for course in (along_the_track, mixed):
        (path := tmp_path / "loops.xml").write_text(planar.railml2(*loops(3), course), encoding="utf-8")
        plan, report = import_file(path)
        plans.append(plan)
    assert plans[0] == plans[1]
    assert remarked(report.repaired, "make tracks cross") == ["B1"]
    assert {n.source_id for n in plan.all(Node) if "hand" in n.guessed} == {"B0", "B1", "B2"}


def test_a_flyover_between_outgoing_switches_stays(settle):
    forks, tracks = planar.station(3)
    flown = next(fork for fork in forks[8:] if len(fork.west) == 1)

    def course(fork, _, side):
        return other(side) if fork is flown else side

    true, _ = settle(planar.railml2(forks, tracks, along_the_track))
    network, _ = settle(planar.railml2(forks, tracks, course))
    hands = [{j.source_id: j.hand for j in each.junctions.values()} for each in (true, network)]
    outgoing = [fork.name for fork in forks if len(fork.west) == 1]
    assert [name for name in outgoing if hands[0][name] != hands[1][name]] == [flown.name]


@pytest.mark.parametrize("share", [0.4, 1])
def test_a_station_with_a_flyover_gets_no_second_crossing(settle, share):
    counts = []
    for seed in SEEDS:
        station, rng = planar.station(seed, flyovers={15}), random.Random(seed)
        missing = {fork.name: "" for fork in station[0] if rng.random() < share}
        network, _ = settle(planar.railml2(*station, lambda f, _, side, m=missing: m.get(f.name, side)))
        counts.append(solve_parity(Equation(*pair[:3], 1) for pair in track_pairs(network, {}))[1])
        assert (counts[-1] == 0) == is_planar(network)
    assert max(counts) == 1


def test_a_switch_that_is_drawn_facing_the_other_way_is_turned(sample):
    # In the file's own drawing, these two end crossovers between the two mains.
    _, network, report = read_source(sample("railml2/keryong-2.5.railml"))
    choose_sides(network, report)
    assert [name.split()[-1] for name in remarked(report.repaired, "facing the other way")] == ["sw6", "sw14"]
    assert not remarked(report.repaired, "make tracks cross")


@pytest.mark.parametrize("hand", ["Left", "Right"])
def test_an_imx_diamond_with_no_geometry_follows_its_turnouts(settle, hand):
    """A loop that changes sides over a diamond. Its turnouts' side tags say which way it crosses."""
    station = Station()
    station.end("west", 0, 0, "TrackEnd")
    station.end("east", 900, 0, "TrackEnd")
    station.turnout("A", 100, 0, 1, hand)
    station.turnout("B", 800, 0, -1, hand)
    station.crossing("DiamondCrossing", "X", 450, 0)
    ends = "QSTP" if hand == "Left" else "SQPT"
    joined = zip(("A.R", "A.L", "B.R", "B.L"), (f"X.{tag}" for tag in ends), strict=True)
    for start, end in (("west", "A.V"), ("B.V", "east"), *joined):
        station.connect(start + end, start, end, length=300)
    network, report = settle(re.sub("<Location>.*?</Location>", "", station.text()))
    far = {a: b for start, end in legs(network) for a, b in ((start, end), (end, start))}
    # Two forks that face each other: the left leg of one is the right leg of the other.
    assert [far[key, "left"].port[:-1] for key in "AB"] == ["right", "right"]
    assert remarked(report.assumed, "legs are a guess") == ["X"] and guessed(network) == {"X"}
