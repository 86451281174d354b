import math
import random
import re
from collections import Counter

import pytest
from support.files.railml3_files import document, element, extent, relations, section, station, thing
from support.plans.samples import imported
from twinrail.model.core.errors import FileError
from twinrail.model.importers import import_file
from twinrail.model.records import Circuit, Joint, LevelCrossing, Node, Signal, Track
from twinrail.model.topology.derived import Derived

CROSSING = {
    "a": [(-100, 10), (0, 0)],
    "b": [(0, 0), (100, -10)],
    "c": [(-100, -10), (0, 0)],
    "d": [(0, 0), (100, 10)],
}
FORK = {"a": [(-100, 0), (0, 0)], "b": [(0, 0), (100, 0)], "c": [(0, 0), (100, -10)]}
BRANCHES = '<leftBranch netRelationRef="a1b0"/><rightBranch netRelationRef="a1c0"/>'


@pytest.fixture
def read(tmp_path):
    def run(text):
        (tmp_path / "a.xml").write_text(text, encoding="utf-8")
        return import_file(tmp_path / "a.xml")

    return run


def mapped(shapes):
    return [element(key, points=points) for key, points in shapes.items()]


def sourced(plan, kind):
    return {record.source_id: record for record in plan.all(kind)}


def legs(plan, node):
    return {e.port: t.source_id for t in plan.all(Track) for e in (t.start, t.end) if e.node == node.id}


def only(plan, kind):
    (node,) = (node for node in plan.all(Node) if node.type == kind)
    return node


def circuit_at(plan, key, at_m):
    return [c.name for c in Derived(plan).sections.at(sourced(plan, Track)[key].id, at_m).circuits]


def test_a_station_is_read_whole(read):
    plan, report = read(station())
    turnout, tracks = only(plan, "turnout"), sourced(plan, Track)
    assert (turnout.name, turnout.source_id, turnout.hand, turnout.ratio) == ("V1", "sw", "right", 12)
    assert legs(plan, turnout) == {"toe": "a", "left": "b", "right": "c"}
    assert (tracks["a"].km_start, tracks["a"].km_end) == (5.2, 5.0)
    assert [(t.name, t.main, t.length_m) for t in tracks.values()] == [
        ("", False, 200),
        ("1", True, 300),
        ("", False, 150),
    ]
    assert {key: j.at_m for key, j in sourced(plan, Joint).items()} == {"j1": 180, "j2": 75, "j3": 70}
    assert [(s.name, s.type, s.direction) for s in plan.all(Signal)] == [("Å1", "main", "down")]
    assert [(c.at_m, c.width_m) for c in plan.all(LevelCrossing)] == [(46, 12)]
    assert [circuit_at(plan, *at) for at in (("a", 10), ("a", 190), ("b", 99), ("c", 99))] == [
        [],
        ["V"],
        ["1"],
        ["2"],
    ]
    assert report.read["buffer stops"] == 2
    assert not report.left_out


def test_letter_case_does_not_matter(read):
    shouted = re.sub(r"(?<=<)/?\w+|\w+(?==)", lambda m: m[0].upper(), station().partition("\n")[2])
    assert read(shouted.replace("XMLNS", "xmlns")).plan == read(station()).plan


@pytest.mark.parametrize(
    ("text", "length_m", "how"),
    [
        (document([element("a", points=[(0, 0), (30, 40), (30, 90)])]), 100, "coordinates"),
        (
            document(
                [element("a", measures=(1.5, 1.25))], common='<linearPositioningSystem id="line" units="Km"/>'
            ),
            250,
            "kilometrage",
        ),
        (document([element("a")], things=thing("bufferStop", "stop", "a", 'pos="640"')), 640, "last object"),
        (document([element("a")]), 100, "taken as 100 m"),
    ],
    ids=["map", "measures", "objects", "nothing"],
)
def test_a_missing_length_is_estimated_and_reported(read, text, length_m, how):
    plan, report = read(text)
    assert sourced(plan, Track)["a"].length_m == length_m
    assert [names for remark, names in report.assumed.items() if how in remark] == [["a"]]


def test_a_track_gives_its_element_a_length(read):
    track = f'<track id="t"><length type="physical" value="321"/>{extent("a")}</track>'
    assert sourced(read(document([element("a")], things=track)).plan, Track)["a"].length_m == 321


@pytest.mark.parametrize("order", [1, -1])
def test_degrees_are_read_in_either_order(read, order):
    shapes = {key: [(10 + x / 1e4, 60 + y / 1e4)[::order] for x, y in line] for key, line in FORK.items()}
    common = '<geometricPositioningSystem id="map" crsDefinition="EPSG:4326"/>'
    switch = thing("switchIS", "sw", "a", 'intrinsicCoord="1"', inner=BRANCHES)
    plan, _ = read(document(mapped(shapes), relations("a1b0 a1c0"), switch, common=common))
    # A hundredth of a degree of longitude, at 60 degrees north.
    assert sourced(plan, Track)["a"].length_m == pytest.approx(math.radians(0.01) * 6371e3 / 2, rel=1e-3)
    assert only(plan, "turnout").hand == "right"


def test_a_turnout_with_no_switch_is_read_from_the_map(read):
    plan, report = read(document(mapped(FORK), relations("a1c0 a1b0")))
    assert legs(plan, only(plan, "turnout")) == {"toe": "a", "left": "b", "right": "c"}
    assert only(plan, "turnout").hand == "right"
    assert report.repaired


def test_a_screen_runs_downwards(read):
    view = "".join(
        f'<linearElementProjection refersToElement="{key}">'
        + "".join(f'<coordinate x="{x}" y="{y}"/>' for x, y in line)
        + "</linearElementProjection>"
        for key, line in FORK.items()
    )
    plan, _ = read(document([element(key, 90) for key in FORK], relations("a1b0 a1c0"), view=view))
    assert legs(plan, only(plan, "turnout"))["left"] == "c"


def test_a_radius_gives_the_hand_and_the_angle(read):
    switch = thing(
        "switchIS", "sw", "a", 'pos="90"', inner=BRANCHES.replace('"a1c0"', '"a1c0" radius="-287"')
    )
    turnout = only(
        read(document([element(k, 90) for k in "abc"], relations("a1b0 a1c0"), switch)).plan, "turnout"
    )
    assert (turnout.hand, turnout.ratio) == ("right", 10)


@pytest.mark.parametrize(
    ("curves", "kind", "hand"),
    [
        ("", "diamond", "left"),
        ("c1b0", "single_slip", "left"),
        ("a1d0", "single_slip", "right"),
        ("a1d0 c1b0", "double_slip", "left"),
    ],
)
def test_crossings_are_told_by_their_routes(read, curves, kind, hand):
    plan, _ = read(document(mapped(CROSSING), relations(f"a1b0 c1d0 {curves}", "a1c1 b0d0")))
    assert legs(plan, only(plan, kind)) == {"left1": "c", "right1": "a", "left2": "d", "right2": "b"}
    assert only(plan, kind).hand == hand


def test_a_diamond_may_lie_partway_along_two_elements(read):
    crossing = thing("crossing", "x", "a", 'pos="80"', inner='<spotLocation netElementRef="b" pos="120"/>')
    elements = [element("a", 200, [(-80, 8), (120, -12)]), element("b", 200, [(120, 12), (-80, -8)])]
    plan, _ = read(document(elements, things=crossing))
    node = only(plan, "diamond")
    actual = {
        e.port: (t.source_id, t.length_m)
        for t in plan.all(Track)
        for e in (t.start, t.end)
        if e.node == node.id
    }
    assert actual == {"left1": ("b", 80), "right1": ("a", 80), "left2": ("b", 120), "right2": ("a", 120)}


def test_a_three_way_turnout_becomes_two(read):
    plan, _ = read(document(mapped(FORK | {"d": [(0, 0), (100, 10)]}), relations("a1b0 a1c0 a1d0")))
    assert [legs(plan, node) for node in plan.all(Node) if node.type == "turnout"] == [
        {"toe": "a", "left": "d", "right": ""},
        {"toe": "", "left": "b", "right": "c"},
    ]
    assert all(track.electrified for track in plan.all(Track))


def test_a_track_is_cut_where_its_wire_ends(read):
    stretch = extent("a", 'posBegin="0" posEnd="120"')
    wire = f'<electrificationSection id="e">{stretch}</electrificationSection>'
    joint = thing("trainDetectionElement", "j", "a", 'pos="150"', 'type="trackCircuit" insulatedRail="left"')
    plan, _ = read(document([element("a", 200)], things=wire + joint))
    assert [(t.length_m, t.electrified) for t in plan.all(Track)] == [(120, True), (80, False)]
    assert [(j.at_m, j.rail) for j in plan.all(Joint)] == [(30, "left")]


def test_buffer_stops_tell_two_sections_of_one_joint_apart(read):
    things = thing("trainDetectionElement", "j", "a", 'pos="50"', 'type="trackCircuit"')
    things += thing("bufferStop", "stop1", "a", 'pos="0"') + thing("bufferStop", "stop2", "a", 'pos="200"')
    sections = section("long", "j", "stop2") + section("short", "j", "stop1")
    plan, _ = read(document([element("a", 200)], things=things, sections=sections))
    assert (circuit_at(plan, "a", 10), circuit_at(plan, "a", 100)) == (["short"], ["long"])


def test_a_section_with_an_axle_counter_is_no_track_circuit(read):
    plan, report = read(station().replace('id="j3" type="insulatedRailJoint"', 'id="j3" type="axleCounter"'))
    assert [circuit.name for circuit in plan.all(Circuit)] == ["1"]
    assert report.left_out == {"tvdSection that ends at an axle counter": ["V", "2"]}


def test_a_flawed_object_costs_only_itself(read):
    plan, report = read(station().replace('pos="170"', 'pos="9170"'))
    assert report.left_out == {"signal with no usable place on a track": ["Å1"]}
    assert len(plan.all(Circuit)) == 3


def test_a_file_without_micro_topology_is_refused(read):
    with pytest.raises(FileError, match="no netElement of the micro level"):
        read(
            document(
                [
                    '<netElement id="a"><elementCollectionUnordered>'
                    '<elementPart ref="b"/></elementCollectionUnordered></netElement>'
                ]
            )
        )


def test_mutations_give_a_plan_or_a_clear_error(read):
    rng, outcomes = random.Random(3), Counter()
    slip = document(
        mapped(CROSSING), relations("a1b0 c1d0 a1d0", "a1c1"), thing("crossing", "x", "a", 'pos="100"')
    )
    for _ in range(80):
        text = rng.choice((station(), slip))
        for _ in range(rng.randint(1, 5)):
            values = list(re.finditer(r'(?<==")[^"]*', text))[4:]
            at = rng.choice(values)
            new = rng.choice(("", "0", "1", "-1", "nan", "1e308", "1e-7", rng.choice(values)[0]))
            text = text[: at.start()] + new + text[at.end() :]
        try:
            outcomes[bool(read(text).plan.all(Track))] += 1
        except FileError:
            outcomes["refused"] += 1
    assert outcomes[True] > 70


@pytest.mark.parametrize(
    ("name", "counts"),
    [("nor-simple-rtc-3.2.xml", (2, 1, 0, 8, 7)), ("advanced-example-3.2.xml", (19, 2, 1, 41, 34))],
)
def test_samples_give_their_counts(sample, name, counts):
    plan, report = imported(sample(f"railml3/{name}"))
    nodes = Counter(node.type for node in plan.all(Node))
    actual = (
        nodes["turnout"],
        nodes["double_slip"],
        nodes["diamond"],
        len(plan.all(Joint)),
        len(plan.all(Circuit)),
    )
    assert actual == counts
    assert not report.repaired
    assert not any("guess" in remark for remark in report.assumed)
