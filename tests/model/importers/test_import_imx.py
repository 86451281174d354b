"""IMX import, on made-up stations whose every figure is known."""

import random
import re

import pytest
from support.files.imx_files import Station, bounds, line, path_length, remarked, siding
from twinrail.model import load, save
from twinrail.model.core.errors import FileError
from twinrail.model.importers import import_file
from twinrail.model.records import Circuit, End, ImpedanceBond, Joint, NoCircuit, Node, Signal, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import slip_curves


def leg(plan, node, port):
    track = derive(plan).layout.leaving(End(plan.named(Node, node).id, port)).track
    return plan.get(Track, track)


@pytest.mark.parametrize("version", [1, 5, 12])
def test_each_version_gives_the_same_station(tmp_path, version):
    plan, report = import_file(siding(version).write(tmp_path))
    lengths = {track.name: track.length_m for track in plan.all(Track)}
    to_the_stop = path_length((600, 0), (630, 2), (660, 5), (800, 5))
    assert lengths == pytest.approx({"approach": 600, "main": 400, "siding": to_the_stop}, abs=0.01)
    assert [leg(plan, "W1", port).name for port in ("toe", "left", "right")] == ["approach", "siding", "main"]
    assert plan.named(Node, "W1").hand == "left"
    assert bounds(plan) == {"1T": {"J1", "J2"}, "2T": {"J2", "J3", "J4"}, "3T": {"J4"}}
    assert [joint.rail for joint in plan.all(Joint)] == ["both", "both", "left", "both"]
    assert [c.type for c in plan.all(Circuit)] == [
        "nl-double-rail-75",
        "nl-single-rail-75",
        "nl-single-rail-75",
    ]
    assert len(plan.all(NoCircuit)) == 2
    assert (plan.named(Signal, "S1").direction, plan.named(Signal, "S1").type) == ("up", "main")
    assert (plan.header.traction, plan.named(Track, "siding").electrified) == ("dc", False)
    assert remarked(report.assumed, "unknown rail") == ["J4"]
    assert (report.read["turnouts"], report.read["joints"], report.read["circuits"]) == (1, 4, 3)
    assert not report.repaired and not report.left_out
    save(plan, tmp_path / "plan.twinrail")
    assert load(tmp_path / "plan.twinrail") == plan


def test_no_electrified_track_means_no_traction(tmp_path):
    assert import_file(siding(electrified="No").write(tmp_path)).plan.header.traction == "none"


@pytest.mark.parametrize("stated", ["Partial", "Unknown"])
def test_doubtful_electrification_counts_and_is_reported(tmp_path, stated):
    plan, report = import_file(siding(electrified=stated).write(tmp_path))
    assert plan.named(Track, "main").electrified
    assert remarked(report.assumed, "taken as electrified") == ["approach", "main"]


def test_the_situation_is_the_first_unless_chosen(tmp_path):
    path = siding().write(tmp_path, new=line())
    first, new = import_file(path), import_file(path, "new")
    assert (first.report.situation, len(first.plan.all(Track))) == ("InitialSituation", 3)
    assert (new.report.situation, len(new.plan.all(Track))) == ("NewSituation", 1)
    assert "also holds NewSituation" in first.report.text()
    with pytest.raises(FileError, match="no situation 'old'; it holds InitialSituation, NewSituation"):
        import_file(path, "old")


def test_measures_count_from_a_buffer_stop_not_from_the_rail_behind_it(tmp_path):
    station = Station()
    station.end("a", 0, 0, behind=-9)
    station.end("b", 100, 0, behind=5)
    station.connect("line", "a", "b")
    station.joint("J", "line", None, point=(30, 0.7))
    plan, report = import_file(station.write(tmp_path))
    assert plan.named(Track, "line").length_m == pytest.approx(100, abs=0.01)
    assert plan.named(Joint, "J").at_m == pytest.approx(30, abs=0.01)
    assert remarked(report.repaired, "placed by its point") == ["J"]


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("curve", ["P_Q", "S_T"])
def test_a_slips_ports_and_curve_follow_the_map(tmp_path, curve, mirrored):
    station = Station()
    station.crossing("SingleDiamondCrossing", "X", 0, 0, curve, mirrored)
    for tag in "PQST":
        x, y = station.tips["X", tag][2]
        station.end("end" + tag, 5 * x, 5 * y)
        station.connect(tag, "X." + tag, "end" + tag)
    plan = import_file(station.write(tmp_path)).plan
    names = {port: leg(plan, "X", port).name for port in ("left1", "right1", "left2", "right2")}
    assert "".join(names.values()) == ("PTSQ" if mirrored else "TPQS")
    ((start, end),) = slip_curves(plan.named(Node, "X"))
    assert {names[start.port], names[end.port]} == set(curve.split("_"))


def test_legs_that_are_tagged_the_wrong_way_round_follow_the_map(tmp_path):
    path = siding().write(tmp_path)
    swapped = re.sub(r'sideTag="([LR])"', lambda m: f'sideTag="{"LR"[m[1] == "L"]}"', path.read_text("utf-8"))
    path.write_text(swapped, "utf-8")
    plan, report = import_file(path)
    assert (leg(plan, "W1", "left").name, plan.named(Node, "W1").hand) == ("siding", "left")
    assert remarked(report.repaired, "other way round") == ["W1"]


def test_a_balloon_loop_runs_from_the_leg_that_its_link_names(tmp_path):
    station = Station()
    station.end("a", -200, 0, "TrackEnd")
    station.turnout("W", 0, 0, 1, "Left")
    station.connect("in", "a", "W.V")
    bends = [(300, 0), (300, 100), (100, 40)]
    station.connect("loop", "W.R", "W.L", via=bends)
    station.joint("J", "loop", None, point=(100, 0))
    plan = import_file(station.write(tmp_path)).plan
    loop = plan.named(Track, "loop")
    assert (loop.start.port, loop.end.port) == ("right", "left")
    assert loop.length_m == pytest.approx(path_length((0, 0), *bends, (30, 2), (0, 0)), abs=0.01)
    assert plan.named(Joint, "J").at_m == pytest.approx(100, abs=0.01)


def test_a_leg_beyond_the_area_is_as_long_as_its_passage(tmp_path):
    station = Station()
    station.end("a", -200, 0, "TrackEnd")
    station.turnout("W", 0, 0, 1, "Left")
    station.connect("in", "a", "W.V")
    plan, report = import_file(station.write(tmp_path))
    stub = leg(plan, "W", "right")
    assert stub.length_m == pytest.approx(30, abs=0.01)
    assert stub.electrified and plan.get(Node, stub.end.node).type == "open_end"
    assert remarked(report.repaired, "runs off") == ["W L", "W R"]


def test_a_joint_in_no_circuit_is_internal_unless_there_are_no_circuits(tmp_path):
    station = siding()
    station.joint("inside", "main", 12, rail="LeftRail")
    assert import_file(station.write(tmp_path)).plan.named(Joint, "inside").role == "internal"
    station.parts = [part for part in station.parts if "TrackCircuit" not in part]
    assert {joint.role for joint in import_file(station.write(tmp_path)).plan.all(Joint)} == {"boundary"}


def test_a_staggered_boundary_gets_no_marker(tmp_path):
    station = line()
    for name, at_m, rail in (
        ("A", 100, "Both"),
        ("L", 300, "LeftRail"),
        ("R", 302, "RightRail"),
        ("B", 500, "Both"),
    ):
        station.joint(name, "line", at_m, rail)
    station.circuit("1T", "A", "L", "R")
    station.circuit("2T", "L", "R", "B")
    plan, report = import_file(station.write(tmp_path))
    assert bounds(plan) == {"1T": {"A", "L", "R"}, "2T": {"L", "R", "B"}}
    assert len(plan.all(NoCircuit)) == 2 and not report.repaired


def test_a_circuit_with_one_joint_lies_towards_the_buffer_stop(tmp_path):
    station = Station()
    station.end("a", 0, 0, "TrackEnd")
    station.end("b", 300, 0)
    station.connect("line", "a", "b")
    station.joint("J", "line", 50)
    station.circuit("1T", "J")
    plan, report = import_file(station.write(tmp_path))
    assert plan.named(Circuit, "1T").at_m > 50
    assert remarked(report.assumed, "two sections") == ["1T"]


def test_circuits_that_match_no_section_are_reported(tmp_path):
    station = siding()
    station.parts = [part for part in station.parts if 'puic="1T"' not in part]
    station.circuit("1T", "J1", "J2", "gone")
    station.circuit("9T", "gone")
    plan, report = import_file(station.write(tmp_path))
    assert bounds(plan)["1T"] == {"J1", "J2"}
    assert remarked(report.repaired, "nearest match") == ["1T"]
    assert remarked(report.left_out, "bound no section") == ["9T"]


@pytest.mark.parametrize(
    ("length_m", "stated", "expected"),
    [
        (490, None, "nl-single-rail-75"),
        (510, None, "nl-double-rail-75"),
        (100, "GRS50hz", "nl-single-rail-50"),
    ],
)
def test_the_type_follows_length_and_stated_frequency(tmp_path, length_m, stated, expected):
    station = line()
    station.joint("A", "line", 100)
    station.joint("B", "line", 100 + length_m)
    station.circuit("1T", "A", "B", trackCircuitType=stated)
    plan, report = import_file(station.write(tmp_path))
    assert plan.named(Circuit, "1T").type == expected
    assert remarked(report.assumed, expected) == ["1T"]


@pytest.mark.parametrize(
    ("surveyed", "expected", "moved"),
    [
        ((499.6, 500.3), [499.6, 500.3], 0),
        ((500.4, 501.2), [499.0, 501.2], 1),
        ((498.2, 499.1), [498.2, 501.0], 1),
        ((500.0, 500.0), [499.0, 501.0], 2),
        ((500.0,), [499.0], 1),
        ((502.0,), [502.0], 0),
        ((515.0, 515.7), [515.0, 515.7], 0),
    ],
)
def test_bonds_at_a_joint_stand_one_each_side(tmp_path, surveyed, expected, moved):
    station = line(800)
    station.joint("J", "line", 500)
    for index, at_m in enumerate(surveyed):
        station.place("RailCoil", f"B{index}", "line", at_m)
    plan, report = import_file(station.write(tmp_path))
    assert sorted(bond.at_m for bond in plan.all(ImpedanceBond)) == expected
    assert len(remarked(report.repaired, "impedance bond")) == moved


def test_the_frog_stays_inside_the_boundary(tmp_path):
    station = siding()
    assert import_file(station.write(tmp_path)).plan.named(Node, "W1").frog_m is None
    station.parts = [part for part in station.parts if 'puic="J3"' not in part]
    station.joint("J3", "main", 20)
    assert import_file(station.write(tmp_path)).plan.named(Node, "W1").frog_m == 18.5


@pytest.mark.parametrize("at_m", ["NaN", "-50", "1e9", "", None])
def test_a_flawed_object_costs_only_itself(tmp_path, at_m):
    station = siding()
    station.place("Signal", "bad", "main", at_m)
    station.place("Signal", "lost", "nowhere", 5)
    station.add("Sign", "board")
    plan, report = import_file(station.write(tmp_path))
    assert [signal.name for signal in plan.all(Signal)] == ["S1"]
    assert remarked(report.left_out, "Signal") == ["bad", "lost"]
    assert report.unused == {"Sign": 1}
    assert len(bounds(plan)) == 3


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16-be"),
        lambda text: text.replace("UTF-8", "UTF-16").encode(),
        lambda text: text.replace("UTF-8", "windows-1252").encode("cp1252"),
        lambda text: ("\n  " + text).replace("\n", "\r\n").encode(),
        lambda text: text.replace('"Both"', '" both "').replace('"Yes"', '"YES"').encode(),
        lambda text: re.sub(r'xmlns="[^"]*"', "", text).encode(),
    ],
)
def test_the_way_a_file_was_saved_changes_nothing(tmp_path, encode):
    path = siding().write(tmp_path)
    clean = import_file(path).plan
    path.write_bytes(encode(siding().text()))
    assert import_file(path).plan == clean and clean.header.title == "Ærøby"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (siding().text().encode()[:3000], r"line \d+, column \d+: the file is cut short"),
        (siding().text().encode("cp1252"), "line 2: the text is not valid UTF-8"),
        (b"\n\n<ImSpoor>\n<a></b></ImSpoor>", r"line 4, column \d+: not valid XML \(mismatched tag\)"),
        (b'<?xml version="1.0" encoding="runes"?><ImSpoor/>', "encoding, 'runes', is not known"),
        (b"<html/>", "not an IMX or railML file: its root element is <html>"),
        (b"<ImSpoor/>", "holds no track"),
        (b'{"format":"twinrail"}', "is a Twinrail plan already"),
        (b"\x89PNG\r\n\x1a\n\xff", "is not XML"),
        (b"PK\x03\x04", "zip archive"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><ImSpoor>&b;</ImSpoor>', "entities"),
        (b'<!DOCTYPE a [<!ENTITY b SYSTEM "other.xml">]><ImSpoor>&b;</ImSpoor>', "entities"),
        (b"<ImSpoor>" + b"<a>" * 5000, "nested more than 100 deep"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unusable_files_are_refused_with_the_cause(tmp_path, data, message):
    (tmp_path / "bad.xml").write_bytes(data)
    with pytest.raises(FileError, match=rf"bad\.xml: .*{message}"):
        import_file(tmp_path / "bad.xml")


def mutated(text, rng):
    values = list(re.finditer(r'(?<==")[^"]*(?=")|(?<=>)[^<>\n]+(?=<)', text))[4:]
    oddities = ["", "NaN", "-1", "0", "1e308", "0,0", "5,5 5,5", "x" * 300, "1:0"]
    for value in sorted(rng.sample(values, rng.randint(1, 6)), key=lambda match: -match.start()):
        text = (
            text[: value.start()]
            + rng.choice([*oddities, *(v[0] for v in rng.sample(values, 9))])
            + text[value.end() :]
        )
    lines = text.split("\n")
    index = rng.randrange(2, len(lines) - 2)
    lines[index : index + 1] = lines[index : index + 1] * rng.choice([0, 1, 2])
    return "\n".join(lines)


def test_mutated_files_give_a_whole_plan_or_a_clear_error(tmp_path):
    rng, plans = random.Random(1), 0
    for _ in range(100):
        (tmp_path / "odd.xml").write_text(mutated(siding(rng.choice([1, 5, 12])).text(), rng), "utf-8")
        try:
            plan = import_file(tmp_path / "odd.xml").plan
        except FileError:
            continue
        save(plan, tmp_path / "odd.twinrail")
        plans += 1
    assert plans > 80


def test_junctions_with_no_track_between_them_are_refused(tmp_path):
    station = Station()
    station.turnout("W", 0, 0, 1, "Left")
    with pytest.raises(FileError, match="holds no track"):
        import_file(station.write(tmp_path))
