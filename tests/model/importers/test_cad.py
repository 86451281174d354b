"""Reading DXF drawings, and finding the tracks in them."""

import contextlib
import json
import math
import random
from collections import Counter

import pytest
from support.files.cad_drawings import ANGLE, ARC_X, ARC_Y, BULGE, LOOP_M, RADIUS, TRACK, drawing, station
from twinrail.cli.main import main
from twinrail.model.cad.dxf_reader import read_drawing
from twinrail.model.cad.underlay import laid_under, with_underlay
from twinrail.model.core.errors import FileError, TwinrailError
from twinrail.model.core.plan import Plan
from twinrail.model.importers import CentreLines, Report, import_file
from twinrail.model.importers.dxf.tracing import as_drawn, trace
from twinrail.model.io.underlay_path import is_remote
from twinrail.model.records import Header, Node, Track
from twinrail.model.storage import plan_file
from twinrail.model.topology.track_layout import slip_curves


@pytest.fixture
def read(tmp_path):
    def read(document, fmt="asc"):
        document.saveas(tmp_path / "a.dxf", fmt=fmt)
        return read_drawing((tmp_path / "a.dxf").read_bytes(), "a.dxf", fine=True)

    return read


def traced(cad, unit_m=None):
    report = Report()
    network = trace(cad, ["SPÅR"], unit_m, 0.25, report)
    return as_drawn(network, laid_under(Plan(), cad, "a.dxf"), Header(), report), report


def forks(plan):
    return sorted((n for n in plan.all(Node) if n.type != "open_end"), key=lambda node: node.x)


def lengths(plan):
    return sorted(track.length_m for track in plan.all(Track))


@pytest.mark.parametrize("fmt", ["asc", "bin"])
@pytest.mark.parametrize("version", ["R12", "R2000", "R2004", "R2007", "R2018"])
def test_tangent_turnouts_have_their_hand_ratio_and_lengths(read, version, fmt):
    cad = read(station(version, 4, 1000), fmt)
    assert cad.unit_m == (None if version == "R12" else 0.001)
    assert [text.text for text in cad.texts] == ["Spår 2"]
    plan, _ = traced(cad, 0.001)
    assert [(n.type, n.hand, n.ratio) for n in forks(plan)] == [("turnout", h, 9) for h in ("left", "right")]
    assert lengths(plan) == pytest.approx([200, 200, 600, LOOP_M], abs=0.002)
    assert forks(plan)[0].frog_m == pytest.approx(RADIUS * ANGLE + (1.435 - ARC_Y) / math.sin(ANGLE), abs=0.1)


@pytest.mark.parametrize("seed", range(16))
def test_a_sloppy_turnout_in_a_turned_and_mirrored_block(read, seed):
    rng, document = random.Random(seed), drawing()
    block, mirrored = document.blocks.new("W"), seed % 2

    def off(x, y):
        return x + rng.uniform(-0.05, 0.05), y + rng.uniform(-0.05, 0.05)

    block.add_line((-100, 0), off(4, 0))
    block.add_line(off(4, 0), (100, 0))
    block.add_line((50, 0), (150, 0))
    block.add_arc(off(0, RADIUS), RADIUS, -90, math.degrees(ANGLE) - 90)
    block.add_line(off(ARC_X, ARC_Y), (ARC_X + 90, ARC_Y + 10))
    placing = {"rotation": rng.uniform(0, 360), "yscale": -1 if mirrored else 1}
    document.modelspace().add_blockref("W", (5e5, 6e6), TRACK | placing)
    plan, report = traced(read(document))
    (node,) = forks(plan)
    assert (node.hand, node.ratio) == ("right" if mirrored else "left", pytest.approx(9, abs=0.2))
    assert lengths(plan) == pytest.approx([100, RADIUS * ANGLE + math.hypot(90, 10), 150], abs=0.3)
    assert "line drawn twice" in report.left_out


@pytest.mark.parametrize(
    ("signs", "kind"),
    [((), "diamond"), ((1,), "single_slip"), ((-1,), "single_slip"), ((1, -1), "double_slip")],
)
def test_crossings_and_slips(read, signs, kind):
    x, y = 10 * math.cos(ANGLE), 10 * math.sin(ANGLE)
    curves = ([(-10 * s, 0, BULGE), (x * s, y * s, 0)] for s in signs)
    plan, _ = traced(read(drawing([(-90, 0), (90, 0)], [(-90, -10), (90, 10)], *curves)))
    (node,) = forks(plan)
    assert (node.type, node.ratio) == (kind, 9)
    assert lengths(plan) == pytest.approx([90, 90, *[math.hypot(90, 10)] * 2], abs=0.01)
    if kind == "single_slip":
        far = {t.start: t.end.node for t in plan.all(Track)} | {t.end: t.start.node for t in plan.all(Track)}
        ends = sorted((plan.get(Node, far[end]) for end in slip_curves(node)[0]), key=lambda end: end.x)
        # The curve joins the level road on one side to the slanting road on the other.
        assert [end.y == node.y for end in ends] == [signs[0] > 0, signs[0] < 0]


@pytest.mark.parametrize(
    ("lines", "kinds"),
    [
        ([[(0, 4), (300, 4)], [(100, 0), (136, 4)], [(100, 4), (136, 0)]], {"turnout": 4, "diamond": 1}),
        ([[(100, 0), (190, 10)], [(100, 0), (190, -10)]], {"turnout": 2}),
        ([[(10, 10), (100, 0)], [(100, 0), (190, 10)]], {"turnout": 2}),
        ([[(100, -50), (110, 50)]], {}),
        ([[(300, 0), (400, 0, 1), (400, 100, 0.2), (250, 20), (200, 0)]], {"turnout": 1}),
    ],
)
def test_scissors_three_way_toe_to_toe_flyover_and_balloon(read, lines, kinds):
    plan, _ = traced(read(drawing([(0, 0), (300, 0)], *lines)))
    assert Counter(node.type for node in forks(plan)) == kinds


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r", " \n"])
@pytest.mark.parametrize(("version", "written"), [("R2000", "cp1252"), ("R2010", "utf-8")])
def test_a_file_that_went_through_a_text_editor(tmp_path, encoding, line_end, version, written):
    station(version).saveas(tmp_path / "a.dxf")
    data = (tmp_path / "a.dxf").read_text(written).replace("\n", line_end).encode(encoding)
    cad = read_drawing(data, "a.dxf")
    assert (set(cad.layers), cad.unit_m, cad.texts[0].text) == ({"Spår", "0", "Road"}, 1, "Spår 2")


def test_a_gap_past_the_tolerance_is_reported(read):
    plan, report = traced(read(drawing([(0, 0), (100, 0)], [(100.6, 0), (200, 0)])))
    assert len(plan.all(Track)) == 2
    assert "(100 0) 0.60 m" in report.left_out["end near another line, not joined"]


def test_the_command_lays_out_a_schematic(tmp_path, capsys):
    station().saveas(source := tmp_path / "a.dxf")
    command = ["import", str(source), "-o", str(tmp_path / "a.twinrail")]
    assert main(command) != 0
    assert "Spår (3)" in capsys.readouterr().err
    assert main([*command, "--layers", "sp*"]) == 0
    assert lengths(plan_file.load(tmp_path / "a.twinrail")) == pytest.approx(
        [200, 200, 600, LOOP_M], abs=0.002
    )


def test_units_are_never_guessed_on_the_command_line(tmp_path):
    station(units=0).saveas(tmp_path / "a.dxf")
    with pytest.raises(FileError, match="does not state its units"):
        import_file(tmp_path / "a.dxf", centre_lines=CentreLines(["Spår"]))


@pytest.mark.parametrize(
    ("levels", "copies", "cause"), [(12, 10, "past the limit"), (50, 1, "nested deeper"), (0, 1, "itself")]
)
def test_block_bombs_are_refused(read, levels, copies, cause):
    document = drawing()
    for level in range(levels + 1):
        block = document.blocks.new(f"B{level}")
        block.add_line((0, 0), (1, 1))
        for _ in range(copies if level or not levels else 0):
            block.add_blockref(f"B{max(level - 1, 0)}", (0, 0))
    document.modelspace().add_blockref(f"B{levels}", (0, 0))
    with pytest.raises(FileError, match=cause):
        read(document)


def test_mutated_files_give_tracks_or_a_clear_error(tmp_path):
    station("R12").saveas(tmp_path / "a.dxf")
    lines, rng, whole = (tmp_path / "a.dxf").read_bytes().split(b"\n"), random.Random(1), 0
    for _ in range(80):
        mutated = list(lines)
        at = rng.randrange(rng.choice([0, lines.index(b"ENTITIES")]), len(lines))
        mutated[at : at + 1] = rng.choice([[], [b"nan"], [b"1e300"], [b"-1"], [b"0"], [b"\xff"], [b"1e9"]])
        with contextlib.suppress(TwinrailError):
            whole += bool(traced(read_drawing(b"\n".join(mutated), "a.dxf"), 1.0)[0].objects)
    assert whole > 10


@pytest.mark.parametrize("name", ["floorplan-2004.dxf", "ezdxf-r13-dos932.dxf"])
def test_ordinary_drawings_are_read(sample, name):
    cad = read_drawing(sample(f"dxf/{name}").read_bytes(), name)
    assert cad.strokes
    assert not any(kind.startswith("flawed") for kind in cad.skipped)


def test_the_underlay_is_saved_relative_to_the_plan(read, tmp_path):
    plan = with_underlay(Plan(), laid_under(Plan(), read(station()), str(tmp_path / "a.dxf")))
    (tmp_path / "plans").mkdir()
    plan_file.save(plan, path := tmp_path / "plans" / "a.twinrail")
    assert json.loads(path.read_bytes())["header"]["underlay"]["path"] == "../a.dxf"
    assert plan_file.load(path) == plan


def test_only_the_plans_own_host_counts_as_near():
    for path in (r"\\host\share\a.dxf", "//host/a.dxf", "/net/host/a.dxf", "smb://host/a.dxf"):
        assert is_remote(path, "/home/a.twinrail")
    assert not is_remote("/net/host/a.dxf", "/net/host/plans/a.twinrail")
    assert not is_remote("/home/network/a.dxf", None)
