"""Containers, areas, proposed boundaries and the finer points of IMX, on made-up stations."""

import io
import random
import re
import zipfile

import ezdxf
import pytest
from support.files.imx_files import Station, bounds, line, location, remarked, siding
from twinrail.cli.main import main
from twinrail.model import load, save
from twinrail.model.core.errors import FileError
from twinrail.model.importers import Around, Box, Kilometres, import_file, make_plan, read_source
from twinrail.model.io import archive
from twinrail.model.records import Circuit, Joint, Node, Track
from twinrail.model.topology.derived import derive


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", method) as made:
        for name, data in files.items():
            made.writestr(zipfile.ZipInfo(name), data, method)
    return buffer.getvalue()


def blocks():
    """2 km of line from km 10, with a joint every 400 m and three circuits between them."""
    station = line(2000)
    station.add("KilometerRibbon", "R", location((-100, 9), (2100, 9)) + "<Measures>9.9 12.1</Measures>")
    for number in range(1, 5):
        station.joint(f"J{number}", "line", 400 * number)
    for number in range(1, 4):
        station.circuit(f"{number}T", f"J{number}", f"J{number + 1}")
    return station


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_container_gives_the_plan_of_the_design_that_its_manifest_names(tmp_path, encoding):
    files = {
        "x/m.xml": '<Manifest coreFileName="Design.xml"/>',
        "x/other.xml": "<SignalingDesign/>",
        "x/design.XML": siding(12).text().encode(encoding),
        "x/furniture.xml": "<!-- <SignalingDesign> --><Furniture/>",
    }
    (tmp_path / "station.bin").write_bytes(zipped(files))
    plan, report = import_file(tmp_path / "station.bin")
    assert plan == import_file(siding(12).write(tmp_path)).plan
    assert remarked(report.left_out, "in the archive") == ["x/other.xml", "x/furniture.xml"]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: zipped({}), "holds no IMX design"),
        (lambda: zipped({"a": "<ImSpoor/>", "b": "<railml/>"}), r"several layouts \(a, b\)"),
        (lambda: zipped({"a.zip": zipped({"a": "<ImSpoor/>"})}), "holds no IMX design"),
        (lambda: zipped({"a": "<ImSpoor/>"}, zipfile.ZIP_BZIP2), "deflate"),
        (lambda: zipped({"a.xml": "<ImSpoor><a>"}), "a.xml: line 1.*cut short"),
        (lambda: zipped({"a": "<ImSpoor/>"})[:-9], "damaged"),
        (lambda: zipped(dict.fromkeys(map(str, range(10_001)), ""), zipfile.ZIP_STORED), "10000 files"),
        (lambda: b"<ImSpoor>" + b"<a/>" * 5_000_001, "more than 5000000 elements"),
        (lambda: b'<!DOCTYPE a [<!ATTLIST a b CDATA "c">]><a/>', "default attributes"),
        (lambda: b'<a xmlns="' + b"x" * 501 + b'"/>', "namespace is longer"),
        (lambda: b"<a " + b" ".join(b'a%d=""' % n for n in range(1001)) + b"/>", "1000 attributes"),
        (lambda: b'<?xml version="1.0" encoding="punycode"?><a/>', "is not known"),
    ],
)
def test_unusable_archives_and_swollen_files_are_refused(tmp_path, make, message):
    (tmp_path / "bad").write_bytes(make())
    with pytest.raises(FileError, match=message):
        import_file(tmp_path / "bad")


def test_a_bomb_is_refused_even_if_it_understates_its_size():
    bomb = zipped({"a": bytes(2**21)})
    with pytest.raises(FileError, match="unpacks to more than 1 MB"):
        archive.unpack(bomb, "bomb", 2**20)
    with pytest.raises(FileError, match="damaged"):
        archive.unpack(bomb.replace((2**21).to_bytes(4, "little"), (9).to_bytes(4, "little")), "bomb", 2**20)


def test_mutated_archives_give_their_files_or_a_clear_error():
    rng, clean, refused = random.Random(1), zipped({"a.xml": "<a/>" * 9, "é/b": "b"}), 0
    for _ in range(3000):
        data = bytearray(clean)
        for _ in range(rng.randint(1, 4)):
            data[rng.randrange(len(data))] = rng.choice([0, 255, rng.randrange(256)])
        try:
            assert set(archive.unpack(bytes(data), "odd").values()) <= {b"<a/>" * 9, b"b", b""}
        except FileError:
            refused += 1
    assert refused > 1000


def test_kilometrage_is_read_off_a_ribbon(tmp_path):
    (track,) = import_file(blocks().write(tmp_path)).plan.all(Track)
    assert (track.km_start, track.km_end) == (10, 12)


def test_a_track_from_one_line_to_another_is_cut_where_it_changes_ribbon(tmp_path):
    station = line(2000)
    station.add("KilometerRibbon", "A", location((-100, 9), (510, 9)) + "<Measures>9.9 10.51</Measures>")
    station.add("KilometerRibbon", "B", location((490, 9), (2100, 9)) + "<Measures>80.01 78.4</Measures>")
    station.joint("J", "line", 1400)
    plan, _ = import_file(station.write(tmp_path))
    assert [(t.line, t.km_start, t.km_end) for t in plan.all(Track)] == [("A", 10, 10.5), ("B", 80, 78.5)]
    assert [str(derive(plan).positions.at(j.track, j.at_m)) for j in plan.all(Joint)] == ["B 79+100"]


@pytest.mark.parametrize(
    "area",
    # On the map, a metre along the line is 0.8 m east.
    [Kilometres(11.4, 10.6), Around("LINE", 400), Box(150_480, 0, 151_120, 1e6)],
    ids=str,
)
def test_an_area_keeps_only_whole_circuits(tmp_path, area):
    plan, report = import_file(blocks().write(tmp_path), area=area)
    (track,) = plan.all(Track)
    assert (track.length_m, track.km_start, track.km_end) == pytest.approx((800, 10.6, 11.4), abs=0.002)
    assert [joint.at_m for joint in plan.all(Joint)] == pytest.approx([200, 600], abs=0.002)
    assert bounds(plan) == {"2T": {"J2", "J3"}}
    assert remarked(report.left_out, "cut by the edge") == ["1T", "3T"]
    assert {(n.type, n.name) for n in plan.all(Node)} == {("open_end", f"{n}T continues") for n in (1, 3)}
    assert remarked(report.assumed, "taken as nl-") == ["2T"] and report.read["circuits"] == 1


def test_without_coordinates_the_distance_runs_along_the_track(tmp_path):
    source = read_source(siding().write(tmp_path))
    for each in source.network.lines.values():
        each.points = []
    plan = make_plan(source, Around("w1", 100)).plan
    assert [track.length_m for track in plan.all(Track)] == [100] * 3
    assert bounds(plan) == {"2T": {"J2", "J3", "J4"}}


def test_any_area_gives_circuits_just_as_they_are_in_the_whole(tmp_path):
    def lengths(plan):
        return {(c.name, round(c.section.length_m, 1)) for c in derive(plan).circuits.all}

    rng, path = random.Random(1), siding().write(tmp_path)
    whole, seen = lengths(import_file(path).plan), set()
    for _ in range(40):
        area = Around(rng.choice(["W1", "J1", "J4", "stop", "2T"]), 2 ** rng.uniform(-4, 10))
        plan = import_file(path, area=area).plan
        save(plan, tmp_path / "part.twinrail")
        seen |= lengths(plan)
    assert seen == whole


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--km 1 2", "no kilometrage"),
        ("--box 0 0 1 1", "no track lies in the box.*it covers"),
        ("--around nowhere 5", "name or id 'nowhere'"),
        ("--around W1 nan", "not a usable number"),
        ("--around W1 -5", "no track lies"),
        ("--rules xx", "no rule set 'xx'; there are .*nl"),
    ],
)
def test_unusable_options_are_refused(tmp_path, capsys, options, message):
    assert main(["import", str(siding().write(tmp_path)), "-o", str(tmp_path / "p"), *options.split()]) == 2
    assert re.search(message, capsys.readouterr().err) and not (tmp_path / "p").exists()


def test_designing_does_not_revive_a_cut_circuit(tmp_path):
    plan = str(tmp_path / "p.twinrail")
    assert main(["import", str(blocks().write(tmp_path)), "-o", plan, "--km", "10,6", "11.4"]) == 0
    main(["design", plan, "-o", plan])
    assert [circuit.name for circuit in load(plan).all(Circuit)] == ["2T"]


def test_axle_counters_become_boundaries_outside_declared_circuits(tmp_path):
    station = blocks()
    for at_m in (100, 101, 398, 600):
        station.place("AxleCounterDetectionPoint", f"A{at_m}", "line", at_m)
    assert len(import_file(station.write(tmp_path)).plan.all(Joint)) == 4
    plan, report = import_file(station.write(tmp_path), axle_counters=True)
    assert sorted(joint.at_m for joint in plan.all(Joint)) == [100, 400, 800, 1200, 1600]
    lengths = {c.name: round(c.section.length_m) for c in derive(plan).circuits.all}
    assert lengths == {"P1T": 300, "1T": 400, "2T": 400, "3T": 400}
    assert remarked(report.left_out, "inside a declared circuit") == ["1T"]


@pytest.mark.parametrize(
    ("inner", "fouling"),
    [
        ("<foulingSwitchRefs>W1</foulingSwitchRefs>", True),
        ("<FoulingJunctionRefs>W1</FoulingJunctionRefs>", True),
        ('<FoulingJunction foulingJunctionRef="W1"/>', True),
        ("<FoulingJunctionRefs/>", False),
        ("<FoulingJunctionRefs>stop</FoulingJunctionRefs>", False),
    ],
)
def test_a_joint_is_fouling_only_for_the_junction_that_it_names(tmp_path, inner, fouling):
    station = siding()
    station.add(
        "InsulatedJoint", "F", f'<RailConnectionInfo railConnectionRef="main" atMeasure="33"/>{inner}'
    )
    station.circuit("4T", "F", "J3")
    assert import_file(station.write(tmp_path)).plan.named(Joint, "F").fouling is fouling


def test_the_open_line_is_a_main_route(tmp_path):
    station = siding(12)
    station.add("OpenLineTrack", "AB", '<DemarcationObject objectRef="S1"/>')
    assert [t.name for t in import_file(station.write(tmp_path)).plan.all(Track) if t.main] == ["approach"]


def test_a_connections_name_is_kept_but_not_drawn(tmp_path):
    station = Station()
    station.end("a", 0, 0)
    station.end("b", 500, 0)
    station.connect("85AT", "a", "b")
    plan, drawing = str(tmp_path / "p.twinrail"), tmp_path / "p.dxf"
    main(["import", str(station.write(tmp_path)), "-o", plan])
    main(["export", plan, "--dxf", str(drawing)])
    assert load(plan).named(Track, "85AT")
    assert "85AT" not in [text.dxf.text for text in ezdxf.readfile(drawing).query("TEXT")]
