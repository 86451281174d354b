"""The detail drawings, read back from their sheets and compared with the plan's records."""

import io
import math
import random
import re
from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import ezdxf
import msgspec
import pytest
import shapely
from support.oracles.detail_sheets import Reading, detail_faults, print_faults, readable
from support.plans import layouts
from support.plans.random_layouts import random_tracks
from twinrail.export import export
from twinrail.export.details import node_detail, pages
from twinrail.export.details.groups import DetailSet
from twinrail.export.details.strings import DETAIL_STRINGS
from twinrail.export.details.tables import DetailRow, DetailTable, TableFlow
from twinrail.export.drawing.primitives import Segment, Text, moved
from twinrail.export.sheets.stamp import Stamp
from twinrail.model import Plan, edits
from twinrail.model.core.errors import EditError
from twinrail.model.records import CrossBond, ImpedanceBond, Joint, Jumper, Node, OnRail, OnTap, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import forks


@pytest.fixture
def sheets(monkeypatch):
    """The pages in a language. The stamp is tested once, since it rates the plan."""
    monkeypatch.setattr(pages, "stamp_of", lambda plan: Stamp("", False))
    return lambda plan, language="en": pages.detail_pages(edits.change_header(plan, language=language))


def words(page):
    return " ".join(each.text.strip() for each in page.drawing.primitives if isinstance(each, Text))


def nodes(plan):
    return [node for node in plan.all(Node) if forks(node)]


def strewn(seed):
    """Random tracks, bonded, with boundaries of any style near the nodes and cables between any rails."""
    dice, sketch = random.Random(seed), random_tracks(seed, traction="dc")
    sketch.bond_nodes(dice.choice(["left", "right", None]))
    tracks = sketch.plan.all(Track)
    for track in tracks:
        at_m = round(min(track.length_m / 2, dice.uniform(30, 60)), 3)
        style = dice.choice(["plain", "impedance_bonds", "left_to_right", "bond_to_right"])
        sketch.boundary(track.id, dice.choice([at_m, -at_m]), style)
    for number, track in enumerate(dice.sample(tracks, 3)):
        sketch.circuit(f"{number} T", (track.id, 28.0), (track.id, 29.0), plus=dice.choice(["left", "right"]))
    for _ in range(4):
        a, b = (
            OnRail(dice.choice(tracks).id, dice.randint(5, 27), dice.choice(["left", "right"])) for _ in "ab"
        )
        sketch.add(Jumper, a=a, b=b, length_m=dice.randint(3, 90), doubled=dice.random() < 0.5)
    return sketch.plan


def turnouts(*kinds):
    """Apart from each other, each given as its hand, its positive rail and whether it is drawn leftwards."""
    sketch = layouts.Sketch()
    for index, (hand, plus, leftwards) in enumerate(kinds):
        y, way = 200 * index, -1 if leftwards else 1
        up = way * (30 if hand == "left" else -30)
        sketch.track((0, y), (way * 240, y))
        sketch.track((way * 80, y), (way * 140, y + up), (way * 240, y + up))
        toe, main, branch = sketch.on(way * 20, y), sketch.on(way * 200, y), sketch.on(way * 200, y + up)
        for track, at_m in ((toe, -10), (main, 50), (branch, 50)):
            sketch.boundary(track, at_m)
        sketch.circuit(f"{index} T", (toe, -9.5), (main, 49.5), (branch, 49.5), plus=plus)
    sketch.bond_nodes()
    return sketch.plan


def test_a_double_slip_can_be_read_from_its_picture(sheets):
    # At 1 in 9 the end frogs lie 9 gauges from the middle, 12.915 m. The joints stand at 3/4 of that.
    plan = layouts.crossing("double_slip").plan
    _, page = drawn = sheets(plan)
    reading = Reading(page)
    internal = {joint[:3] for joint in reading.joints if joint[3] == "internal"}
    assert internal in [
        {(leg, rail, 9.69) for leg in road for rail in ("left", "right")} for road in ("AD", "BC")
    ]
    assert sorted(joint[:3] for joint in reading.joints if joint[3] == "boundary") == [
        (leg, rail, 40.0) for leg in "ABCD" for rail in ("left", "right")
    ]
    assert sorted(reading.cables) == [
        ("jumper", (a, "left", 12.92), (b, "right", 12.92)) for a, b in ("AB", "CD")
    ]
    assert words(page).count("7.75 toe") == 4
    assert all(
        text in words(page)
        for text in ("8 × Boundary joint", "4 × Internal joint", "2 × Jumper, 4 m, single")
    )
    assert (page.width_mm, page.height_mm) == (420, 297) and not detail_faults(plan, drawn)


@pytest.mark.parametrize("seed", [1, 5])
def test_random_layouts_agree_with_their_records(sheets, seed):
    plan = readable(strewn(seed))
    assert not detail_faults(plan, sheets(plan))


@pytest.mark.parametrize("hand", ["left", "right"])
def test_a_single_slip_has_its_curve_on_the_right_side(sheets, hand):
    plan = layouts.crossing("single_slip").plan
    plan = edits.change(plan, nodes(plan)[0].id, hand=hand)
    assert not detail_faults(plan, sheets(plan))


def test_the_oracle_finds_faults(sheets):
    plan = turnouts(("left", "left", False))
    index, page = drawn = sheets(plan)
    joint, jumper = plan.all(Joint)[-1], plan.all(Jumper)[0]
    for changed in (
        edits.change(plan, joint.id, at_m=joint.at_m + 0.02),
        edits.change(plan, joint.id, rail="left"),
        edits.change(plan, jumper.id, doubled=True),
        edits.change(plan, jumper.id, a=msgspec.structs.replace(jumper.a, rail="right")),
        turnouts(("left", "right", False)),
        turnouts(("right", "left", False)),
    ):
        assert detail_faults(changed, drawn)
    text = next(each for each in page.drawing.primitives if isinstance(each, Text))
    blotted = replace(page.drawing, primitives=(*page.drawing.primitives, moved(text, 1, 0)))
    assert print_faults(replace(page, drawing=blotted)) and not detail_faults(plan, [index, page])


def test_only_identical_turnouts_share_a_drawing(sheets):
    plan = turnouts(
        ("left", "left", False), ("right", "left", False), ("left", "right", False), ("left", "left", True)
    )
    groups = DetailSet(derive(plan)).groups
    assert sorted(sorted(m.node.y for m in group.members) for group in groups) == [[0, 600], [200], [400]]
    assert not detail_faults(plan, sheets(plan))


def test_each_rail_is_marked_with_its_polarity():
    # The feed is positive on the left. The straight leg is whole, so the frog is positive, and so is the
    # branch's right rail behind its joint. The jumper makes the branch's left rail negative.
    plan = turnouts(("right", "left", False))
    contents = node_detail(derive(plan), nodes(plan)[0].id).contents
    marks = {
        (leg, rail): [
            str(piece.state) for piece in contents.pieces if (piece.route, piece.rail) == (leg, rail)
        ]
        for leg in "BC"
        for rail in ("left", "right")
    }
    assert marks == {
        ("B", "left"): ["+I", "0"],
        ("B", "right"): ["−I", "0"],
        ("C", "left"): ["+I", "−I", "0"],
        ("C", "right"): ["−I", "+I", "0"],
    }


@pytest.mark.parametrize("rail", ["left", "right"])
def test_no_cable_runs_along_a_lead_or_another_cable(rail):
    # It would seem to branch off there, where it has no bolt.
    sketch = layouts.turnout()
    sketch.boundary(sketch.toe, 60)
    sketch.circuit("2 T", (sketch.toe, 60.5))
    for beyond in ("left", "right"):
        sketch.add(Jumper, a=OnRail(sketch.toe, 60.5, rail), b=OnRail(sketch.toe, 59.5, beyond))
    drawing = node_detail(derive(sketch.plan), nodes(sketch.plan)[0].id).drawing
    wires = [
        shapely.LineString(each.points)
        for each in drawing.primitives
        if isinstance(each, Segment) and each.layer in ("JUMPERS", "FEEDS")
    ]
    assert len(wires) == 4
    assert max(a.intersection(b.buffer(0.1)).length for a, b in combinations(wires, 2)) < 1.0


def test_a_guessed_distance_to_the_frog_is_not_given_as_known(sheets):
    plan = turnouts(("left", "left", False))
    node = nodes(plan)[0].id
    plan = edits.change(plan, node, frog_m=20.0)
    assert "NOT CONFIRMED" not in words(sheets(plan)[1])
    guessed = edits.change(plan, node, guessed=("frog_m",))
    assert "NOT CONFIRMED: distance to the frog" in words(sheets(guessed)[1])


def test_a_parted_list_says_again_what_its_rows_are():
    rows = [DetailRow(("Jumper",), leads=True, heads=True), *(DetailRow((f"K{n}",)) for n in range(1, 7))]
    flow = TableFlow([(0, 0, 80, 25), (90, 0, 170, 40)], "continued")
    assert not flow.add([DetailTable("Cables", (), rows)])
    texts = " ".join(each.text for each in flow.primitives if isinstance(each, Text))
    assert texts == "Cables Jumper K1 K2 K3 Cables, continued Jumper K4 K5 K6"


def test_close_turnouts_show_every_joint_and_say_what_they_share(sheets):
    sketch = layouts.crossover(traction="dc")
    bond = sketch.plan.all(ImpedanceBond)[0]
    sketch.add(CrossBond, a=OnTap(bond.id), b=OnRail(sketch.on(290), 150, "left"), length_m=140)
    for at_m in (27.0, 40.0):
        sketch.add(Joint, bond.track, at_m, rail="left", role="internal")
    plan, details = sketch.plan, DetailSet(derive(sketch.plan))
    between = {joint.id for joint in plan.all(Joint) if joint.track == bond.track}
    assert between <= {part.record.id for part in details.distinct_parts()}
    _, *own = drawn = sheets(plan)
    assert not detail_faults(plan, drawn)
    for page in own:
        assert re.search(r"fit only once: (J\d+, )+.*\(there J", words(page))
        assert "goes to: the track between Turnout 1 and End of the plan" in words(page)
        # The upper turnout is at 180 m, and the lower is measured back from it along the 67.08 m crossover.
        assert "0+262.92 (from own zero), left rail as kilometrage rises" in words(page)


def test_a_connection_at_a_joint_is_drawn_on_its_own_side(sheets):
    sketch = layouts.proved_turnout()
    sketch.add(Jumper, a=OnRail(sketch.branch, 59.998, "left"), b=OnRail(sketch.branch, 60.002, "left"))
    assert "C left 60.00 before the joint C left 60.00 beyond" in words(sheets(sketch.plan)[1])


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("whole", [False, True])
def test_positions_and_points_map_to_each_other(turned, whole):
    sketch = layouts.crossing("double_slip")
    derived = derive(sketch.plan)
    detail = node_detail(derived, nodes(sketch.plan)[0].id, whole=whole, turned=turned)
    rails = [p for p in detail.drawing.primitives if isinstance(p, Segment) and p.layer.startswith("RAIL")]
    assert (
        len(
            {
                edge
                for rail in rails
                for edge in rail.edges
                if "#" in derived.graph.spans[derived.graph.edges[edge].span].track
            }
        )
        == 4
    )
    for rail, edge in [(each, derived.graph.edges[index]) for each in rails for index in each.edges]:
        span = derived.graph.spans[edge.span]
        points = (
            (at_m, detail.point(span.track, at_m, edge.rail)) for at_m in (span.from_m + 0.3, span.to_m - 0.2)
        )
        for at_m, point in (each for each in points if each[1]):
            assert shapely.LineString(rail.points).distance(shapely.Point(point)) < 0.05
            hit = detail.position((point[0], point[1] + 0.001))
            assert (hit.track, hit.rail) == (span.track, edge.rail) and abs(hit.at_m - at_m) < 0.002
            assert math.dist(hit.point, point) < 1e-6
            assert detail.position(point, curves=False).track in sketch.plan.objects
    assert (detail.point(sketch.on(190), 55.0) is not None) == whole
    with pytest.raises(EditError, match="Only a turnout or crossing"):
        node_detail(derived, sketch.plan.all(Node)[0].id)


@pytest.mark.parametrize("language", ["nl", "no", "sv"])
def test_each_language_is_complete_and_legible(sheets, language):
    assert all(
        len({text.count("{}") for text in texts}) == 1 and len(texts) == 4
        for texts in DETAIL_STRINGS.values()
    )
    _, page = sheets(layouts.crossing("double_slip").plan, language)
    assert "9,69" in words(page) and "joint" not in words(page) and not print_faults(page)


def test_long_tables_run_on_and_lose_nothing(sheets):
    sketch = layouts.Sketch()
    sketch.track((0, 0), (4000, 0))
    for x in range(100, 3900, 100):
        sketch.track((x, 0), (x + 60, 30))
    for node in nodes(sketch.plan):
        sketch.do(edits.change, node.id, name=f"{node.name} of a very long name")
    drawn = sheets(sketch.plan)
    assert any("continued" in page.name for page in drawn) and not detail_faults(sketch.plan, drawn)
    assert "no turnouts or crossings" in words(*sheets(Plan()))


def test_the_three_files_carry_the_stamp_and_repeat_exactly(tmp_path):
    plan = edits.change_header(layouts.turnout().plan, language="en")
    for name in ("a.pdf", "b.pdf", "a.svg", "a.dxf"):
        export(plan, details=tmp_path / name)
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()
    text = " ".join(ElementTree.parse(tmp_path / "a.svg").getroot().itertext())
    assert text.count("NOT FOR CONSTRUCTION") == text.count("not a certified tool") == 2
    assert "Circuit I is incomplete or faulty" in text
    document = ezdxf.read(io.StringIO((tmp_path / "a.dxf").read_text("utf-8")))
    assert not document.audit().has_issues
    assert document.layout_names_in_taborder() == ["Model", "Index", "Detail 1"]
