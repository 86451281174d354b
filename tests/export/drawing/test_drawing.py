"""What the OR sheet shows, and that it can be read."""

import math
from collections import Counter
from itertools import combinations
from pathlib import Path

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace
from support.oracles.labels import label_faults
from support.oracles.wires import wire_faults
from support.plans import layouts
from support.plans.showcase import showcase
from twinrail.export.drawing import bounds, draw, outline, own_point, stretch_points, text_box
from twinrail.export.drawing.primitives import Segment, Symbol, Text
from twinrail.model import Plan, edits
from twinrail.model import records as r
from twinrail.model.storage.plan_file import load
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import Stretch, curve_id, slip_curves

PLANS = {
    "showcase": lambda: showcase().plan,
    "crossover": lambda: layouts.crossover(traction="dc").plan,
    "diamond": lambda: layouts.crossing().plan,
    "single slip": lambda: layouts.crossing("single_slip").plan,
    "double slip": lambda: layouts.crossing("double_slip").plan,
    "series bonded": lambda: layouts.series_bonded_turnout().plan,
    "single rail": lambda: layouts.single_rail_pair().plan,
} | {p.stem: lambda p=p: load(p) for p in (Path(__file__).parents[3] / "examples").glob("*.twinrail")}


@pytest.fixture(scope="module", params=sorted(PLANS))
def plan(request):
    return PLANS[request.param]()


def of(drawing, kind, layer=""):
    return [p for p in drawing.primitives if isinstance(p, kind) and p.layer.startswith(layer)]


def test_every_record_and_every_conductor_is_drawn(plan):
    drawing, graph = draw(plan), derive(plan).graph
    placed = {record.id for record in plan.all(r.Record) if not isinstance(record, r.Waiver | r.Neighbours)}
    assert {primitive.owner for primitive in drawing.primitives} == placed
    shown = Counter(edge for line in of(drawing, Segment) for edge in line.edges)
    stubbed = {symbol.owner for symbol in of(drawing, Symbol) if symbol.block == "STUB"}
    edges = ((i, edge) for i, edge in enumerate(graph.edges) if edge.kind not in ("steel", "frog"))
    assert shown == {i: 2 if edge.owner in stubbed else 1 for i, edge in edges}
    for line in of(drawing, Segment, "RAIL"):
        assert all(
            graph.edges[a].b == graph.edges[b].a for a, b in zip(line.edges, line.edges[1:], strict=False)
        )


def test_rails_end_on_other_rails_except_at_track_ends(plan):
    rails = of(draw(plan), Segment, "RAIL")
    lines = [shapely.LineString(line.points) for line in rails]
    tree = shapely.STRtree(lines)
    ends = [shapely.Point(line.points[end]) for line in rails for end in (0, -1)]
    loose = [end for end in ends if len(tree.query(end, "dwithin", distance=1e-4)) < 2]
    assert len(loose) == 2 * sum(node.type in ("open_end", "buffer_stop") for node in plan.all(r.Node))


def test_labels_are_clear_of_everything(plan):
    drawing = draw(plan)
    labels = {text: shapely.Polygon(text_box(text)) for text in of(drawing, Text)}
    others = [shapely.LineString(line.points) for line in of(drawing, Segment) if line.layer != "LEADERS"]
    others += [shapely.Polygon(outline(symbol, drawing.blocks)) for symbol in of(drawing, Symbol)]
    tree = shapely.STRtree(others)
    assert [text.text for text, box in labels.items() if len(tree.query(box, "intersects"))] == []
    assert not any(a.intersects(b) for a, b in combinations(labels.values(), 2))
    assert all(text.height >= 2.5 and -90 < text.angle <= 90.1 for text in labels)
    assert label_faults(plan, drawing) == []


def test_no_wire_hides_along_a_rail(plan):
    drawing = draw(plan)
    assert wire_faults(plan, drawing) == []
    steel = shapely.MultiLineString([line.points for line in of(drawing, Segment, "RAIL")]).buffer(0.4)
    for line in of(drawing, Segment):
        if isinstance(plan.objects[line.owner], r.Wire):
            assert (
                max(shapely.length(shapely.get_parts(steel & shapely.LineString(line.points))), default=0) < 5
            )


def test_a_bond_round_a_joint_leaves_the_rail_even_where_tracks_crowd_it():
    sketch = layouts.Sketch("dc")
    for y in (0, 11, -11):
        sketch.track((0, y), (200, y))
    track = sketch.on(100)
    sketch.row(track, (20, 100, 180), ("left", "right"), type=layouts.SINGLE)
    sketch.add(r.ReturnBond, a=r.OnRail(track, 99.5, "right"), b=r.OnRail(track, 100.5, "right"))
    (bond,) = of(draw(sketch.plan), Segment, "RETURN_BONDS")
    assert max(abs(y + 3) for _, y in bond.points) > 2


def test_signal_rails_are_thick_and_return_rails_thin():
    drawing = draw(layouts.single_rail_pair().plan)
    west, middle, east = sorted(joint.at[0] for joint in of(drawing, Symbol, "JOINTS"))
    thick = [line.points for line in of(drawing, Segment, "RAIL_INSULATED")]
    assert thick == [((west, 3), (middle, 3)), ((middle, -3), (east, -3))]
    assert drawing.layers["RAIL_INSULATED"].weight_mm > 2 * drawing.layers["RAIL_RETURN"].weight_mm


def test_signs_follow_the_feeds():
    drawing = draw(layouts.three_in_a_row(("left", "right", "right")).plan)
    signs = sorted(of(drawing, Symbol, "POLARITY"), key=lambda sign: sign.at)
    assert "".join(s.block[0] for s in signs if s.at[1] > 0) == "PPMMMM"
    assert "".join(s.block[0] for s in signs if s.at[1] < 0) == "MMPPPP"


def test_a_dragged_label_stays_where_it_was_put():
    plan = showcase().plan
    for record in plan.all(r.Record):
        if getattr(record, "name", ""):
            moved = edits.change(plan, record.id, label_offset=(7, -11))
            x, y = own_point(derive(moved), record)
            label = next(text for text in of(draw(moved), Text) if text.owner == record.id)
            assert label.text == record.name
            assert label.at == pytest.approx((x + 7, y - 11))


def test_a_stretch_of_rail_and_a_slip_curve_can_be_highlighted():
    sketch = layouts.Sketch()
    sketch.track((0, 0), (100, 0), length_m=200)
    stretch = Stretch(sketch.on(50), 20, 60, "right")
    assert stretch_points(derive(sketch.plan), stretch) == ((10, -3), (30, -3))
    derived = derive(layouts.crossing("single_slip").plan)
    ((start, _),) = slip_curves(derived.plan.named(r.Node, "1"))
    span = derived.graph.spans[derived.graph.track_spans[curve_id(start)][0]]
    left, middle, right = (stretch_points(derived, span.stretch(rail)) for rail in ("left", None, "right"))
    for a, centre, b in zip(left, middle, right, strict=True):
        assert (math.dist(a, centre), math.dist(centre, b)) == pytest.approx((3, 3), abs=0.1)


def test_bounds():
    sketch = layouts.Sketch()
    assert bounds(draw(sketch.plan)) is None
    sketch.track((0, 0), (100, 0))
    assert bounds(draw(sketch.plan), [sketch.on(50)]) == (0, -3, 100, 3)


@pytest.mark.parametrize("font", ["DejaVu Sans", "Liberation Sans"])
def test_a_text_box_holds_the_text_in_real_fonts(qapp, font):
    from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF

    if font not in QFontDatabase.families():
        pytest.skip(f"{font} is not installed")
    metrics = QFontMetricsF(QFont(font, 400))
    capital = metrics.tightBoundingRect("H").height()
    for words in ("625 AT", "WWW@", "Sf. Ø3", "Växel 5", "illj", "Ω µF æøå"):
        left, right, *_ = text_box(Text("NOTES", "", words, (0, 0), height=1))
        assert 1 <= (right[0] - left[0]) / (metrics.horizontalAdvance(words) / capital) < 1.4


TANGLED = [showcase().plan, layouts.crossing("double_slip").plan, layouts.series_bonded_turnout().plan]
POINTS = st.tuples(*[st.sampled_from([0, 1e-7, 0.5, -3, 6, 40, -1e7, 1e7])] * 2)


@settings(max_examples=40)
@given(st.sampled_from(TANGLED), st.sampled_from([2, 6, 20]), st.data())
def test_any_tangle_draws_with_finite_numbers(plan, gauge, data):
    def tangle(record):
        if isinstance(record, r.OnSheet):
            x, y = data.draw(POINTS)
            return replace(record, x=x, y=y)
        if isinstance(record, r.Track):
            return replace(record, via=tuple(data.draw(st.lists(POINTS, max_size=3))))
        if isinstance(record, r.OnTrack):
            return replace(
                record, at_m=data.draw(st.sampled_from([0, record.at_m, plan.objects[record.track].length_m]))
            )
        return record

    drawing = draw(Plan(map(tangle, plan.objects.values()), replace(plan.header, rail_gap_mm=gauge)))
    placed = {record.id for record in plan.all(r.Record) if not isinstance(record, r.Neighbours)}
    assert {primitive.owner for primitive in drawing.primitives} == placed
    assert all(len(line.points) >= 2 for line in of(drawing, Segment))
    assert all(math.isfinite(x + y) for p in drawing.primitives for x, y in outline(p, drawing.blocks))
