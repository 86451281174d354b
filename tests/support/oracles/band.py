"""What a kilometrage band must satisfy, read from the paper as a user would read it."""

import re
from collections import Counter
from itertools import pairwise

from twinrail.export.drawing.primitives import Segment, Symbol, Text
from twinrail.model.records import Joint, Node, Signal, Track
from twinrail.model.topology.derived import derive

TOLERANCE_M = 10  # As the manual states it.
_SAME_MM = 0.06
_FIGURE = r"-?\d+[.,]\d{3}"


def band_faults(plan, drawing, sheets):
    """Each way in which the bands of these sheets, made of this drawing, disagree with the plan."""
    derived, faults = derive(plan), []
    for sheet in sheets:
        shown = sheet.page().drawing.primitives
        bands = _bands([p for p in shown if p.layer == "KILOMETRAGE"])
        objects = _objects(derived, drawing, sheet.content.primitives)
        faults += (
            f"{sheet.name}: no band under {key}" for key, at, _ in objects if not _band_under(at, bands)
        )
        for box, parts in bands:
            own = [each for each in objects if _band_under(each[1], bands) == box]
            faults += (f"{sheet.name}: {fault}" for fault in _faults(derived, box, parts, own))
    return faults


def marks_of(sheet):
    """The (x, metres) of every tick on a sheet, from left to right."""
    shown = [p for p in sheet.page().drawing.primitives if p.layer == "KILOMETRAGE"]
    return sorted((x, metres) for _, parts in _bands(shown) for x, _, metres, _ in _ticks(parts))


def _bands(shown):
    """Each band's box, found from its three long lines, and what is drawn in it."""
    rules = [p.points for p in shown if isinstance(p, Segment) and p.points[0][1] == p.points[-1][1]]
    rules = sorted((round(a[0], 3), round(b[0], 3), a[1]) for a, b in rules)
    boxes = [(low[0], low[2], low[1], high[2]) for low, high in zip(rules[::3], rules[2::3], strict=True)]

    def inside(p, box):
        x, y = p.at if isinstance(p, Text) else p.points[0]
        return box[0] - 0.01 <= x <= box[2] + 0.01 and box[1] <= y <= box[3] + 0.01

    return [(box, [p for p in shown if inside(p, box)]) for box in boxes]


def _band_under(point, bands):
    below = [box for box, _ in bands if box[0] <= point[0] <= box[2] and box[3] <= point[1]]
    return max(below, key=lambda box: box[3], default=None)


def _objects(derived, drawing, content):
    """Each turnout, crossing, boundary joint and signal on the paper, as (id, point, position)."""

    def key(p):
        return p.owner, p.block if isinstance(p, Symbol) else p.text, round(p.angle, 3)

    drawn = [p for p in drawing.primitives if not isinstance(p, Segment)]
    counts, places, found = Counter(map(key, drawn)), {key(p): p.at for p in drawn}, {}
    for p in sorted((p for p in content if not isinstance(p, Segment)), key=lambda p: isinstance(p, Text)):
        record = derived.plan.objects.get(p.owner)
        if isinstance(record, Node) and record.type not in ("link", "open_end", "buffer_stop"):
            (x, y), position = (record.x, record.y), derived.positions.of_node(record)
        elif isinstance(record, Signal) or (isinstance(record, Joint) and record.role == "boundary"):
            x, y = derived.geometry[record.track].point(record.at_m)
            position = derived.positions.at(record.track, record.at_m)
        else:
            continue
        if counts[key(p)] == 1:
            at = places[key(p)]
            found.setdefault(p.owner, (p.owner, (x + p.at[0] - at[0], y + p.at[1] - at[1]), position))
    return list(found.values())


def _ticks(parts):
    """Each tick as (x, the top of its row, the figure under it in metres, its owner)."""
    figures = [p for p in parts if isinstance(p, Text) and re.fullmatch(_FIGURE, p.text)]
    for p in parts:
        if isinstance(p, Segment) and 0 < p.points[0][1] - p.points[-1][1] < 3:
            x, y = p.points[0]
            row = [text for text in figures if 0 < y - text.at[1] < 5]
            figure = min(row, key=lambda text: abs(text.at[0] - x))
            yield x, y, int(re.sub("[.,]", "", figure.text)), p.owner


def _line_named(derived, caption):
    name = re.sub(rf"^km ?| ?\(.*\)( {_FIGURE} = {_FIGURE})?$| ?{_FIGURE} = {_FIGURE}$", "", caption.text)
    lines = [line for line in derived.positions.lines() if line.zero_track == caption.owner]
    return next(
        (line for line in lines if line.name.startswith(name.rstrip("…")) and (name or not line.name)), None
    )


def _faults(derived, box, parts, objects):
    captions = [p for p in parts if isinstance(p, Text) and p.text.startswith("km")]
    strokes = [p.points for p in parts if isinstance(p, Segment) and p.points[0][1] - p.points[-1][1] > 3]
    if lines := Counter(position.line for *_, position in objects):
        named = {_line_named(derived, caption) for caption in captions}
        if missing := [line for line, _ in lines.most_common(2) if line not in named and len(lines) <= 2]:
            yield f"the band does not name {missing}"
        elif named.isdisjoint(lines):
            yield "the band names none of its lines"
    scales = {}
    for x, y, metres, owner in _ticks(parts):
        cuts = [box[0], box[2], *(a[0] for a, b in strokes if b[1] < y - 1 < a[1])]
        low, high = max(cut for cut in cuts if cut <= x), min(cut for cut in cuts if cut >= x)
        heads = [c for c in captions if low <= c.at[0] < high and c.at[1] < y]
        if heads:
            scales.setdefault((max(heads, key=lambda c: c.at[1]), low, high), []).append((x, metres, owner))
        else:
            yield f"{metres} m stands under no line's name"
    for (caption, low, high), marks in scales.items():
        line = _line_named(derived, caption)
        own = [(key, x, 1000 * at.km) for key, (x, _), at in objects if at.line == line]
        own = [each for each in own if low + _SAME_MM < each[1] < high - _SAME_MM]
        for _, metres, owner in marks:
            if not _has(derived, owner, line, metres):
                yield f"{owner} is not at {metres} m of {caption.text}"
        for x, metres, owner in marks:
            if any(key == owner and abs(x - at) > _SAME_MM for key, (at, _), _ in objects):
                yield f"the tick of {metres} m is not under {owner}"
        yield from min((list(_out_of_order(sorted(marks), own, sense)) for sense in (1, -1)), key=len)


def _has(derived, owner, line, metres):
    record, positions = derived.plan.objects[owner], derived.positions
    if isinstance(record, Track):
        return positions.ranges[owner].line == line and positions.place_on(owner, metres / 1000)
    at = positions.of_node(record) if isinstance(record, Node) else positions.at(record.track, record.at_m)
    return at.line == line and abs(1000 * at.km - metres) <= 0.501


def _out_of_order(marks, objects, sense):
    for (_, a, _), (_, b, _) in pairwise(marks):
        if sense * (b - a) <= 0:
            yield f"{b} m follows {a} m"
    for x, metres, _ in marks:
        for key, at, object_m in objects:
            if sense * (object_m - metres) * (1 if at < x else -1) > TOLERANCE_M + 1e-6:
                yield f"{key} at {object_m:.0f} m is on the wrong side of {metres} m"
