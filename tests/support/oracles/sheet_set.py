"""What a set of OR sheets must satisfy, measured on its pages."""

import math
import re
from collections import Counter
from itertools import combinations, pairwise

import shapely
from twinrail.export.drawing import outline
from twinrail.export.drawing.primitives import Segment, Symbol, Text
from twinrail.model.records import Cabinet, CircuitEnd, Signal

# A sheet of a set is nearly empty if less than this part of its 50 mm squares holds plan or band.
LEAST_INKED = 0.2
_SQUARE_MM = 50


def set_faults(drawing, sheets):
    """Each way in which these automatic sheets fail to be a proper set of this drawing."""
    faults = [*_lost(drawing, sheets), *_cover(sheets), *_references(sheets)]
    if len(heights := {sheet.height_mm for sheet in sheets}) > 1:
        faults.append(f"sheets of the heights {sorted(heights)}")
    for sheet in sheets:
        faults += (f"{sheet.name}: {fault}" for fault in page_faults(sheet))
        if (
            sheet.strips
            and (len(sheets) > 1 or len(sheet.strips) > 1)
            and (share := inked_share(sheet)) < LEAST_INKED
        ):
            faults.append(f"{sheet.name}: nearly empty ({share:.0%})")
    return faults


def inked_share(sheet):
    """The part of the whole squares inside the frame that hold some of the plan or of a band."""
    shown = [*sheet.content.primitives, *(p for p in sheet.border.primitives if p.layer == "KILOMETRAGE")]
    tree = shapely.STRtree([_shape(p, sheet.content.blocks) for p in shown])
    squares = [
        shapely.box(x, y - _SQUARE_MM, x + _SQUARE_MM, y)
        for x in range(20, int(sheet.width_mm) - 9 - _SQUARE_MM, _SQUARE_MM)
        for y in range(int(sheet.height_mm) - 10, 9 + _SQUARE_MM, -_SQUARE_MM)
    ]
    return len(set(tree.query(squares, "intersects")[0])) / len(squares)


def page_faults(sheet):
    """What is off the paper or too small, and what of the border lies on something else."""
    page = sheet.page().drawing
    paper = shapely.box(20, 4, sheet.width_mm - 10, sheet.height_mm - 4).buffer(1e-6)
    shapes = [_shape(p, page.blocks) for p in page.primitives]
    for p, shape in zip(page.primitives, shapes, strict=True):
        if not paper.covers(shape):
            yield f"{_name(p)} is off the paper"
        if isinstance(p, Text) and p.height < 2.5:
            yield f"{_name(p)} is {p.height} mm high"
    first = len(sheet.content.primitives)
    for one, two in shapely.STRtree(shapes).query(shapes[first:], "intersects").T:
        a, b = page.primitives[first + one], page.primitives[two]
        if two < first:
            clash = a.layer != "MATCH_LINES" or isinstance(a, Text)
        else:
            clash = first + one != two and isinstance(a, Text) and (isinstance(b, Text) or a.layer != b.layer)
        common = clash and shapes[first + one].intersection(shapes[two])
        if common and (common.area > 0.01 or (not common.area and common.length > 0.01)):
            yield f"{_name(a)} lies on {_name(b)}"
    for a, b in combinations(sheet.strips, 2):
        if shapely.box(*a.place()).intersects(shapely.box(*b.place())):
            yield f"the strips {a.name} and {b.name} overlap"
    if not any(p.layer == "SHEET_NOTICE" and "Twinrail" in getattr(p, "text", "") for p in page.primitives):
        yield "no notice"


def _lost(drawing, sheets):
    shown = [p for sheet in sheets for p in sheet.content.primitives]
    if not math.isclose(_length(shown), _length(drawing.primitives), rel_tol=1e-6, abs_tol=1e-3):
        yield f"{_length(shown):.1f} mm of line are shown, of {_length(drawing.primitives):.1f} mm"
    on_paper, drawn = (
        Counter(_name(p) for p in each if not isinstance(p, Segment)) for each in (shown, drawing.primitives)
    )
    yield from (f"{name} is lost or cut" for name in drawn - on_paper)
    yield from (f"{name} is shown too often" for name in on_paper - drawn)


def parted_labels(plan, drawing, sheets):
    """The feeds, relays, signals and cabinets whose label is on another strip than their symbol."""
    strips = [strip for sheet in sheets for strip in sheet.strips]
    shown_on = {record.id: set() for kind in (CircuitEnd, Signal, Cabinet) for record in plan.all(kind)}
    for each in drawing.primitives:
        if each.owner in shown_on and not isinstance(each, Segment):
            middle = shapely.MultiPoint(outline(each, drawing.blocks)).envelope.centroid
            shown_on[each.owner] |= {s.name for s in strips if shapely.box(*s.window).contains(middle)}
    return {owner: names for owner, names in shown_on.items() if len(names) > 1}


def _cover(sheets):
    strips = [strip.name for sheet in sheets for strip in sheet.strips]
    covers = [sheet for sheet in sheets if not sheet.strips]
    if bool(covers) != (len(sheets) - len(covers) > 1) or sheets[: len(covers)] != covers:
        yield f"{len(covers)} covers for {len(strips)} strips"
    elif covers:
        listed = {text for cover in covers for text in _texts(cover, "SHEET_LIST")}
        yield from (f"the cover does not list {name}" for name in strips if name not in listed)
    for sheet in sheets[len(covers) :] if len(strips) > 1 else ():
        if not any(p.layer == "KEY_PLAN_FRAMES" for p in sheet.border.primitives):
            yield f"{sheet.name}: no key plan"
    if len({tuple(_texts(sheet, "STAMP")) for sheet in sheets}) > 1:
        yield "the stamps differ"


def _references(sheets):
    """A rail that leaves a strip goes on in another, and words near that strip's edge say in which."""
    strips = [(sheet, strip) for sheet in sheets for strip in sheet.strips]
    windows = shapely.STRtree([shapely.box(*strip.window) for _, strip in strips])
    for sheet, strip in strips:
        place, (dx, dy) = shapely.box(*strip.place()), strip.shift
        notes = [p for p in sheet.border.primitives if p.layer == "MATCH_LINES" and isinstance(p, Text)]
        near = " ".join(p.text for p in notes if place.distance(shapely.Point(p.at)) < 7)
        rails = [p.points for p in sheet.content.primitives if "RAIL_" in p.layer and isinstance(p, Segment)]
        ends = shapely.points([end for rail in rails for end in (rail[0], rail[-1])] or [(0, 0)])
        cut = shapely.get_coordinates(ends[shapely.dwithin(ends, place.exterior, 1e-6)])
        beyond = {
            strips[index][1].name
            for x, y in cut
            for index in windows.query(shapely.Point(x - dx, y - dy), "dwithin", 1e-4)
        }
        for name in sorted(beyond - {strip.name} - set(re.findall(r"\d+[A-Z]*", near))):
            yield f"{strip.name} does not say that it goes on in {name}"


def _texts(sheet, layer):
    return [p.text for p in sheet.border.primitives if isinstance(p, Text) and p.layer == layer]


def _shape(p, blocks):
    return shapely.LineString(p.points) if isinstance(p, Segment) else shapely.Polygon(outline(p, blocks))


def _name(p):
    what = p.text if isinstance(p, Text) else p.block if isinstance(p, Symbol) else "line"
    return f"{p.layer} {p.owner} {what}"


def _length(primitives):
    return sum(math.dist(*ends) for p in primitives if isinstance(p, Segment) for ends in pairwise(p.points))
