"""What the labels of a drawing must satisfy. It reads only the plan and the finished drawing."""

from collections import defaultdict

import shapely
from twinrail.export.drawing import text_box
from twinrail.export.drawing.primitives import Circle, Segment, Symbol, Text
from twinrail.model import records as r
from twinrail.model.core.kilometres import parse_km
from twinrail.model.core.polyline import placed
from twinrail.model.topology.derived import derive

BRANCHING = ("turnout", "diamond", "single_slip", "double_slip")
# A label that is further than this from its object needs a leader.
BESIDE_MM = 8.0


def label_faults(plan, drawing):
    """Each label that is lost, too small, astray or overlapping, in words."""
    return [*lost_labels(plan, drawing), *stray_labels(plan, drawing), *overlapping_labels(drawing)]


def lost_labels(plan, drawing):
    derived, texts = derive(plan), defaultdict(list)
    for text in drawing.primitives:
        if isinstance(text, Text):
            texts[text.owner].append(text)
    roads = defaultdict(list)  # The parts of one level crossing share their label.
    for part in (part for part in plan.all(r.LevelCrossing) if part.road):
        roads[part.road] += texts[part.id]
        texts[part.id] = roads[part.road]
    yield from (f"road {road} is named {len(names)} times" for road, names in roads.items() if len(names) > 1)
    for record in plan.all(r.Record):
        for name in _names(derived, record):
            if " ".join(name.split()) not in ("", *(" ".join(t.text.split()) for t in texts[record.id])):
                yield f"{record.id} lacks the label {name!r}"
        owners = [record]
        if isinstance(record, r.Joint) and record.role == "boundary":
            joints = (j for j in derived.layout.on_track(record.track) if isinstance(j, r.Joint))
            owners = [joint for joint in joints if abs(joint.at_m - record.at_m) < 0.01]
        elif not (
            isinstance(record, r.Signal | r.Derailer)
            or (isinstance(record, r.Node) and record.type in BRANCHING)
        ):
            continue
        on_node = isinstance(record, r.Node)
        km = (
            derived.positions.of_node(record) if on_node else derived.positions.at(record.track, record.at_m)
        ).km
        written = [t.text for o in owners for t in texts[o.id] if t.layer == "KILOMETRAGE_LABELS"]
        if not any(abs(parse_km(text) - km) < 0.00052 for text in written):
            yield f"{record.id} lacks its kilometrage {km}"


def _names(derived, record):
    if isinstance(record, r.CircuitEnd):
        sections = {derived.sections.at(record.track, record.at_m, up).index for up in (True, False)}
        if len(sections) == 1:  # On a joint it could be either.
            yield from (circuit.name for circuit in derived.sections.all[sections.pop()].circuits[:1])
        if record.cabinet:
            yield derived.plan.objects[record.cabinet].name
    elif getattr(record, "name_drawn", True):
        yield getattr(record, "name", "")


def stray_labels(plan, drawing):
    """Those that are neither beside their symbol nor led to it."""
    parts = defaultdict(list)
    for item in drawing.primitives:
        parts[item.owner].append(item)
    for record in plan.all(r.Record):
        if isinstance(record, r.CircuitEnd | r.Joint | r.Signal | r.Cabinet) and record.label_offset is None:
            own = parts[record.id]
            label = [shapely.Polygon(text_box(item)) for item in own if isinstance(item, Text)]
            rest = [shape for item in own if not isinstance(item, Text) for shape in _ink(item, drawing)]
            if label and shapely.GeometryCollection(label).distance(
                shapely.GeometryCollection(rest)
            ) > BESIDE_MM + plan.header.rail_gap_mm * isinstance(record, r.Joint):
                yield f"the label of {record.id} is astray"


def overlapping_labels(drawing):
    texts = [item for item in drawing.primitives if isinstance(item, Text)]
    yield from (f"{text.text!r} of {text.owner} is too small" for text in texts if text.height < 2.5)
    shapes = [(item, shape) for item in drawing.primitives for shape in _ink(item, drawing)]
    boxes = [shapely.Polygon(text_box(text)).buffer(-0.01, join_style="mitre") for text in texts]
    pairs = shapely.STRtree([shape for _, shape in shapes]).query(boxes, "intersects").T if texts else ()
    for text, other in dict.fromkeys((texts[i], shapes[j][0]) for i, j in pairs):
        if other is not text:
            yield f"{text.text!r} of {text.owner} overlaps {other.layer} of {other.owner} at {text.at}"


def _ink(item, drawing):
    if isinstance(item, Text):
        return [shapely.Polygon(text_box(item))]
    if isinstance(item, Segment):
        return [shapely.LineString(item.points)]
    assert isinstance(item, Symbol)
    if item.block == "CONTINUATION":  # An outline round its letter.
        return [
            shapely.LinearRing(placed(part.points, item.at, item.angle))
            for part in drawing.blocks[item.block]
        ]
    return [
        shapely.Point(placed([part.centre], item.at, item.angle)[0]).buffer(part.radius, quad_segs=3)
        if isinstance(part, Circle)
        else (shapely.Polygon if part.closed else shapely.LineString)(
            placed(part.points, item.at, item.angle)
        )
        for part in drawing.blocks[item.block]
    ]
