"""railML 2: small files of our own, the samples, and damaged files."""

import random
import re

import pytest
from support.plans.samples import imported
from twinrail.model.core.errors import FileError
from twinrail.model.importers import import_file
from twinrail.model.records import Circuit, Joint, LevelCrossing, NoCircuit, Node, Signal, Track
from twinrail.model.topology.derived import Derived

OPEN, BUFFER = "<openEnd/>", "<bufferStop/>"


def meets(key, ref, more=""):
    return f'<connection id="{key}" ref="{ref}" {more}/>'


def switch(name, pos, orientation, course="", more=""):
    branch = meets(name + "c", name + "b", f'orientation="{orientation}" course="{course}"')
    return f'<switch id="{name}" pos="{pos}" {more}>{branch}</switch>'


def branch_of(name):
    return meets(name + "b", name + "c")


def track(name, length, begin=OPEN, end=OPEN, forks="", on="", more="", km=("", "")):
    return f"""<track id="{name}" {more}><trackTopology>
        <trackBegin pos="0" absPos="{km[0]}">{begin}</trackBegin>
        <trackEnd pos="{length}" absPos="{km[1]}">{end}</trackEnd>
        <connections>{forks}</connections></trackTopology><ocsElements>{on}</ocsElements></track>"""


def document(*tracks):
    body = "\n".join(tracks)
    return f'<railml version="2.3"><infrastructure><tracks>{body}</tracks></infrastructure></railml>'


@pytest.fixture
def load(tmp_path):
    def load(*tracks, **options):
        (path := tmp_path / "layout.xml").write_text(document(*tracks), encoding="utf-8")
        return import_file(path, **options)

    return load


def node(plan, source_id):
    return next(n for n in plan.all(Node) if n.source_id == source_id)


def legs(plan, source_id):
    """The source track and the length at each port."""
    key = node(plan, source_id).id
    return {
        e.port: (t.source_id, t.length_m) for t in plan.all(Track) for e in (t.start, t.end) if e.node == key
    }


def border(name, pos, more=""):
    return f'<trackCircuitBorder id="b{name}{pos}" name="{name}" pos="{pos}" {more}/>'


def station(incoming_course="left"):
    forks = switch("s1", 200, "outgoing", "right", 'model="R500 1:12"')
    forks += switch("s2", 800, "incoming", incoming_course)
    on = border("A", 150, 'dir="down"') + border("B", 150, 'dir="up" insulatedRail="left"')
    on += border("B", 900, 'dir="down"') + border("C", 900, 'dir="up"')
    on += """<signals><signal id="h" name="Å1" pos="850" dir="down" type="combined"/></signals>
        <levelCrossings><levelCrossing id="x" pos="50" length="12.5"/></levelCrossings>
        <electrificationChange pos="0" type="overhead" voltage="15000" frequency="16.7"/>
        <trainDetector id="d" pos="950"/>"""
    return (
        track("main", 1000, forks=forks, on=on, more='type="mainTrack"', km=(12000, 11000)),
        track("loop", 610, branch_of("s1"), branch_of("s2")),
    )


@pytest.mark.parametrize("course", ["left", "right", "", "straight"])
def test_a_loop_keeps_to_one_side_however_its_course_is_written(load, course):
    plan, _ = load(*station(course))
    assert legs(plan, "s1") == {"toe": ("main", 200), "left": ("main", 600), "right": ("loop", 610)}
    assert legs(plan, "s2") == {"toe": ("main", 200), "right": ("main", 600), "left": ("loop", 610)}
    assert (node(plan, "s1").hand, node(plan, "s2").hand) == ("right", "left")


def test_what_stands_on_a_track(load):
    plan, _ = load(*station())
    assert node(plan, "s1").ratio == 12
    assert plan.header.traction == "ac"
    mains = [(t.km_start, t.km_end) for t in plan.all(Track) if t.main]
    assert mains == [(12, 11.8), (11.8, 11.2), (11.2, 11)]
    assert [(s.name, s.at_m, s.type, s.direction) for s in plan.all(Signal)] == [("Å1", 50, "main", "down")]
    assert [(x.at_m, x.width_m) for x in plan.all(LevelCrossing)] == [(50, 12.5)]
    assert [(j.at_m, j.rail) for j in plan.all(Joint)] == [(150, "left"), (100, "both")]


def test_paired_borders_name_the_circuit_on_each_side(load):
    plan, _ = load(*station())
    sections = Derived(plan).sections
    lengths = {c.name: sections.at(c.track, c.at_m).length_m for c in plan.all(Circuit)}
    assert lengths == pytest.approx({"A": 150, "B": 750 + 610, "C": 100})


def test_borders_either_side_of_a_connection_are_one_joint(load):
    plan, _ = load(
        track("a", 300, end=meets("p", "q"), on=border("A", 300, 'dir="down" insulatedRail="left"')),
        track("b", 200, end=meets("q", "p"), on=border("B", 200, 'dir="down" insulatedRail="right"')),
    )
    assert [joint.rail for joint in plan.all(Joint)] == ["left"]
    assert {c.name: plan.get(Track, c.track).source_id for c in plan.all(Circuit)} == {"A": "a", "B": "b"}


def test_a_border_at_a_switch_stands_before_its_toe(load):
    plan, _ = load(
        track("a", 300, end=meets("p", "q")),
        track("b", 200, meets("q", "p"), forks=switch("s", 0, "outgoing", "left"), on=border("J", 0)),
        track("c", 100, branch_of("s"), BUFFER),
    )
    assert legs(plan, "s") == {"toe": ("a", 300), "right": ("b", 200), "left": ("c", 100)}
    assert [(plan.get(Track, j.track).source_id, j.at_m) for j in plan.all(Joint)] == [("a", 300)]


def test_a_track_that_takes_the_curve(load):
    fork = switch("s", 100, "outgoing", "straight", 'trackContinueCourse="left"')
    plan, _ = load(track("a", 300, forks=fork), track("b", 90, branch_of("s")))
    assert (node(plan, "s").hand, legs(plan, "s")["right"]) == ("left", ("b", 90))


@pytest.mark.parametrize(
    ("stated", "kind"),
    [
        ("simpleCrossing", "diamond"),
        ("simpleSwitchCrossing", "single_slip"),
        ("DOUBLESWITCHCROSSING", "double_slip"),
    ],
)
def test_crossings(load, stated, kind):
    inner = meets("ic", "ib", 'orientation="incoming"') + meets(
        "oc", "ob", 'orientation="outgoing" course="left"'
    )
    plan, _ = load(
        track("a", 300, forks=f'<crossing id="x" pos="100" type="{stated}">{inner}</crossing>'),
        track("in", 70, end=branch_of("i")),
        track("out", 80, branch_of("o")),
    )
    assert node(plan, "x").type == kind
    assert legs(plan, "x") == {
        "right1": ("a", 100),
        "right2": ("a", 200),
        "left1": ("in", 70),
        "left2": ("out", 80),
    }


def test_a_crossing_that_both_tracks_write_is_one(load):
    def crossing(key, ref):
        return f'<crossing id="{key}" pos="100">{meets(key + "c", ref + "c")}</crossing>'

    plan, _ = load(track("a", 300, forks=crossing("x", "y")), track("b", 400, forks=crossing("y", "x")))
    at = legs(plan, "x")
    assert len(plan.all(Node)) == 5
    assert {(at[side + "1"], at[side + "2"]) for side in ("left", "right")} == {
        (("a", 100), ("a", 200)),
        (("b", 100), ("b", 300)),
    }


def test_a_track_is_cut_where_wiring_ends_and_kilometrage_jumps(load):
    on = """<electrificationChange pos="0" type="overhead"/><electrificationChange pos="700" type="none"/>
        <mileageChange pos="400" absPosIn="5400" absPos="6000"/>"""
    plan, _ = load(track("a", 1000, on=on + border("J", 750), km=(5000, 6600)))
    assert sorted((t.km_start, t.km_end, t.electrified) for t in plan.all(Track)) == [
        (5, 5.4, True),
        (6, 6.3, True),
        (6.3, 6.6, False),
    ]
    assert [(plan.get(Track, j.track).km_start, j.at_m) for j in plan.all(Joint)] == [(6.3, 50)]


def test_coordinates_give_a_missing_hand(load):
    def at(lat, lon):
        return f'<geoCoord coord="{lat} {lon}" epsgCode="4326"/>'

    plan, _ = load(  # The track runs east, and the branch ends to the south of it.
        track("a", 556, at(60, 10), at(60, 10.01), switch("s", 278, "outgoing")),
        track("b", 280, at(60, 10.005) + branch_of("s"), at(59.9997, 10.01)),
    )
    assert node(plan, "s").hand == "right"


def test_a_flawed_object_costs_only_itself(load):
    forks = '<switch id="lost" pos="far"/>' + switch("s", 100, "outgoing", "left")
    plan, report = load(track("a", 300, forks=forks, on=border("off", 900) + border("J", 20)), "<track/>")
    assert [joint.name for joint in plan.all(Joint)] == ["J"]
    assert node(plan, "s").type == "turnout"
    assert {name for names in report.left_out.values() for name in names} == {
        "lost",
        "off boff900",
        "sc",
        "track",
    }


def test_a_file_with_no_tracks_says_so(load):
    with pytest.raises(FileError, match="holds no track"):
        load()


@pytest.mark.parametrize(
    ("name", "turnouts", "slips", "joints"),
    [
        ("eidsvoll.railml", 11, 0, 0),
        ("asker.railml", 19, 0, 0),
        ("weert.railml", 33, 0, 0),
        ("nor-simple-rtc-2.4nor.xml", 2, 1, 8),
        ("keryong-2.5.railml", 12, 0, 12),
        ("finland-007.railml", 6, 0, 0),
    ],
)
def test_samples(sample, name, turnouts, slips, joints):
    plan, _ = imported(sample(f"railml2/{name}"))
    types = [n.type for n in plan.all(Node)]
    assert (types.count("turnout"), types.count("double_slip"), len(plan.all(Joint))) == (
        turnouts,
        slips,
        joints,
    )
    assert not plan.all(NoCircuit)


def mutated(text, rng):
    values = [match[1] for match in re.finditer(r'="([^"]*)"', text)]
    odd = ["", "0", "-5", "1e308", "-1e308", "nan", "0.01", "999999", "right", "incoming"]
    for _ in range(rng.randint(1, 5)):
        if rng.random() < 0.7:
            start, end = rng.choice([match.span(1) for match in re.finditer(r'="([^"]*)"', text)])
            text = text[:start] + rng.choice(rng.choice([values, odd])) + text[end:]
        else:
            match = rng.choice(list(re.finditer(r"<[^<>]*/>", text)))
            text = text[: match.start()] + match[0] * rng.choice([0, 2]) + text[match.end() :]
    return text


def test_mutations_give_a_plan(tmp_path):
    inner = meets("ic", "ib", 'orientation="incoming"') + meets("oc", "ob", 'orientation="outgoing"')
    slip = f'<crossing id="x" pos="0" type="doubleSwitchCrossing">{inner}</crossing>'
    text = document(
        *station(),
        track("a", 300, forks=slip, on=border("J", 0)),
        track("b", 70, branch_of("o"), branch_of("i")),
    )
    rng = random.Random(2)
    for _ in range(30):
        (path := tmp_path / "damaged.xml").write_text(mutated(text, rng), encoding="utf-8")
        assert import_file(path).plan.all(Track)
