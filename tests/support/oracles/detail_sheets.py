"""Reads the detail sheets as a fitter would, from their texts and lines, and compares that with the records.

It reads no ids or edges of the primitives, and shares no code with `export.details`. It knows only English.
"""

import math
import re
from collections import Counter, defaultdict

import shapely
from msgspec.structs import replace
from twinrail.export.drawing.primitives import Segment, Symbol, Text
from twinrail.export.drawing.text_metrics import text_box
from twinrail.model import Plan
from twinrail.model.core.records import (
    Feed,
    ImpedanceBond,
    Joint,
    Node,
    OnRail,
    Relay,
    Substation,
    Track,
    Wire,
    kind_of,
    terminals,
)
from twinrail.model.topology.derived import derive

CABLES = {
    "JUMPERS": "jumper",
    "RETURN_BONDS": "return_bond",
    "CROSS_BONDS": "cross_bond",
    "BOOSTERS": "booster",
    "SUBSTATIONS": "substation",
}
_FLIP = {"left": "right", "right": "left"}
_ACROSS = {"DETAIL_FEED": "feed", "DETAIL_RELAY": "relay", "DETAIL_IMPEDANCE_BOND": "impedance_bond"}


def readable(plan):
    """The plan with English sheets, and with its id as the name of any node that has no name of its own."""
    uses = Counter(node.name for node in plan.all(Node))
    renamed = [replace(node, name=node.id) for node in plan.all(Node) if not node.name or uses[node.name] > 1]
    return Plan([*plan.objects.values(), *renamed], replace(plan.header, language="en"))


def detail_faults(plan, pages):
    """What is wrong with the `detail_pages` of a `readable` plan."""
    faults = [f"{page.name}: {fault}" for page in pages for fault in print_faults(page)]
    index = [row for page in pages if page.name == "Index" for row in _rows(page)]
    sheet_of = {row[0]: int(row[4]) for row in index if len(row) == 5 and row[4].isdigit()}
    shown = set()
    for node in plan.all(Node):
        if node.type in ("open_end", "buffer_stop", "link"):
            continue
        if node.name not in sheet_of:
            faults.append(f"{node.name} is not in the index")
            continue
        page = pages[sheet_of[node.name] - 1]
        rows = [row for each in pages if each.name.split(",")[0] == page.name for row in _rows(each)]
        reading = Reading(page)
        tried = [_compare(plan, node, ports, reading, rows) for ports in _orientations(node, reading)]
        wrong, seen = min(tried, key=lambda each: len(each[0]))
        faults += (f"{node.name} on {page.name}: {fault}" for fault in wrong)
        shown |= seen
    for joint in plan.all(Joint):
        track = plan.objects[joint.track]
        is_close = track.length_m <= 70 and all(
            plan.objects[e.node].name in sheet_of for e in (track.start, track.end)
        )
        if is_close and any((joint.id, rail) not in shown for rail in joint.rails):
            faults.append(f"{joint.id} lies between two close nodes, and is on no detail")
    joints = Counter(plan.objects[key].role for key, rail in shown if rail)
    cables = sum(isinstance(plan.objects[key], Wire | Substation) for key, _ in shown)
    totals = [re.fullmatch(r"(\d+) × (.*)", row[0]) for row in index if len(row) == 1]
    totals = [(int(match[1]), match[2]) for match in totals if match]
    listed = Counter({text.split()[0].lower(): count for count, text in totals if text.endswith("joint")})
    if listed != joints or cables != sum(count for count, text in totals if " m, " in text):
        faults.append(f"the index counts {totals}, but the details show {joints} and {cables} cables")
    return faults


def print_faults(page):
    """Text that is too small, off the paper, or under another text or a line."""
    texts = [each for each in page.drawing.primitives if isinstance(each, Text)]
    boxes = [shapely.Polygon(text_box(text)).buffer(-0.3) for text in texts]
    lines = [shapely.LineString(p.points) for p in page.drawing.primitives if isinstance(p, Segment)]
    paper = shapely.box(5, 4, page.width_mm - 5, page.height_mm - 4)
    faults = [f"{t.text!r} is too small" for t in texts if t.height < 2.5]
    faults += [
        f"{t.text!r} is off the paper" for t, box in zip(texts, boxes, strict=True) if not paper.covers(box)
    ]
    for a, b in shapely.STRtree(boxes + lines).query(boxes, "intersects").T:
        if a < b:
            faults.append(f"{texts[a].text!r} lies on {repr(texts[b].text) if b < len(texts) else 'a line'}")
    return faults


def _rows(page):
    """The texts of each ruled row, a wrapped cell as one."""
    primitives = page.drawing.primitives
    texts = [p for p in primitives if isinstance(p, Text) and p.layer == "DETAIL_TEXT"]
    rows = []
    for rule in (p for p in primitives if isinstance(p, Segment) and p.layer == "DETAIL_TABLE"):
        if len(rule.points) == 4:
            (left, top), _, (right, bottom), _ = rule.points
            cells = defaultdict(list)
            for text in (t for t in texts if bottom < t.at[1] < top and left < t.at[0] < right):
                cells[round(text.at[0], 3)].append(text.text.strip())
            rows.append([" ".join(cells[x]) for x in sorted(cells)])
    return rows


class Reading:
    """What the picture alone says. A place is (leg, rail, metres)."""

    def __init__(self, page):
        self.primitives = page.drawing.primitives
        self.texts = [p for p in self.primitives if isinstance(p, Text)]
        self.datum = next(p.at for p in self.primitives if getattr(p, "block", "") == "DETAIL_DATUM")
        self.legs = {t.text: t.at for t in self.texts if t.layer == "DETAIL_LEGS" and len(t.text) == 1}
        self.rails, self.curves = self._trace()
        figures = (t for t in self.texts if t.angle == 90 and re.fullmatch(r"[\d.]+", t.text))
        self.figures = [(t.at[0] + 2.3, float(t.text)) for t in figures]
        symbols = [p for p in self.primitives if isinstance(p, Symbol) and p.at[1] > self.floor]
        self.joints = [
            (*self.place(p.at), p.block.removeprefix("DETAIL_").lower())
            for p in symbols
            if p.layer == "JOINTS"
        ]
        self.across = [(_ACROSS[p.block], self.metres(p.at[0])) for p in symbols if p.block in _ACROSS]
        bolts = [p.at for p in symbols if p.block == "DETAIL_BOLT"]
        self.cables = [
            (CABLES[p.layer], *sorted(self.place(e) for e in (p.points[0], p.points[-1]) if _among(e, bolts)))
            for p in self.primitives
            if isinstance(p, Segment) and p.layer in CABLES and p.points[0][1] > self.floor
        ]

    def _trace(self):
        """Follow each rail from its name at the end of a leg, piece by piece, to the datum's column."""
        self.floor = min(t.at[1] for t in self.texts if t.angle == 90)
        pieces = [p for p in self.primitives if isinstance(p, Segment) and p.layer.startswith("RAIL_")]
        pieces = [p for p in pieces if p.points[0][1] > self.floor]
        rails = {}
        for name in (t for t in self.texts if t.layer == "DETAIL_LEGS" and t.text in _FLIP):
            leg = min(self.legs, key=lambda letter: math.dist(self.legs[letter], name.at))
            at, run = name.at, []
            while not run or abs(at[0] - self.datum[0]) > 1e-6:
                run.append(min(pieces, key=lambda piece: math.dist(piece.points[-1], at)))
                pieces.remove(run[-1])
                at = run[-1].points[0]
            rails[leg, name.text] = run
        return rails, [piece for piece in pieces if piece.points[0] != piece.points[-1]]

    def metres(self, x):
        return next((metres for at, metres in self.figures if abs(at - x) < 0.01), None)

    def place(self, point):
        def off(rail):
            return min(
                shapely.LineString(piece.points).distance(shapely.Point(point)) for piece in self.rails[rail]
            )

        return (*min(self.rails, key=off), self.metres(point[0]))


def _among(point, points):
    return any(math.dist(point, each) < 1e-6 for each in points)


def _orientations(node, reading):
    """The port of each leg. Whoever looks to the right has the upper leg on the left hand."""
    if node.type == "turnout":
        upper, lower = sorted("BC", key=lambda letter: -reading.legs[letter][1])
        return [{"A": "toe", upper: "left", lower: "right"}]
    return [{"A": f"right{a}", "B": f"left{a}", "C": f"left{b}", "D": f"right{b}"} for a, b in ("12", "21")]


def _walk(plan, node, port):
    """Each track of a leg: its distance from the node, and whether it runs away from the node."""
    ends = {(e.node, e.port): (t, e is t.start) for t in plan.all(Track) for e in (t.start, t.end)}
    key, from_m = (node.id, port), 0.0
    while True:
        track, away = ends[key]
        yield track, from_m, away
        far, from_m = track.end if away else track.start, from_m + track.length_m
        if plan.objects[far.node].type != "link":
            return
        key = far.node, "a" if far.port == "b" else "b"


def _compare(plan, node, ports, reading, rows):
    """The faults, and the records shown: each joint with its rail."""
    derived, places = derive(plan), defaultdict(list)
    for letter, port in ports.items():
        rightwards = reading.legs[letter][0] > reading.datum[0]
        drawn = (reading.metres(piece) for piece in _columns(reading, letter))
        last_m = max(metres for metres in drawn if metres is not None)
        last_m = max(last_m, 0 if port == "toe" else derived.layout.frog_m(node)) + 0.0051
        for track, from_m, away in _walk(plan, node, port):
            places[track.id].append((letter, track, from_m, away, away == rightwards, last_m))

    def place(at, rail):
        for letter, track, from_m, away, along, last_m in places.get(at.track, ()):
            if (metres := from_m + (at.at_m if away else track.length_m - at.at_m)) <= last_m:
                return (
                    letter,
                    rail and (rail if along else _FLIP[rail]),
                    math.floor(metres * 100 + 0.5001) / 100,
                )
        return None

    faults, seen, joints, listed = [], set(), [], []
    own = next((row for row in rows if row[0] == node.name and len(row) == 3 + len(ports)), None)
    if own is None:
        return ["it is not in the sheet's table"], seen
    names = dict(each.split("=", 1) for each in own[2].split("; ") if "=" in each)
    for joint, rail in [(each, side) for each in plan.all(Joint) for side in each.rails]:
        if at := place(joint, rail):
            seen.add((joint.id, rail))
            joints.append((*at, joint.role))
            away = next(each[3] for each in places[joint.track] if each[0] == at[0])
            gap = next(g for g in derived.graph.gaps_on[joint.track] if (g.joint, g.rail) == (joint, rail))
            sides = (gap.before, gap.span_before), (gap.after, gap.span_after)
            listed.append(
                (
                    f"{at[0]} {at[1]}",
                    f"{at[2]:.2f}",
                    *(_polarity(derived, *s) for s in sides[:: 1 if away else -1]),
                )
            )
    taps = {bond.id for bond in plan.all(ImpedanceBond) if place(bond, None)}
    cables, lengths = [], []
    for cable in (*plan.all(Wire), *plan.all(Substation)):
        ends = [at for end in terminals(cable) if isinstance(end, OnRail) and (at := place(end, end.rail))]
        if ends or any(getattr(end, "object", "") in taps for end in terminals(cable)):
            seen.add((cable.id, ""))
            cables.append((kind_of(cable), *sorted(ends)))
            length = "2 × " * getattr(cable, "doubled", False) + f"{round(cable.length_m, 2):g} m"
            lengths.append((length, *sorted(f"{leg} {rail} {metres:.2f}" for leg, rail, metres in ends)))
    across = (*plan.all(Feed), *plan.all(Relay), *plan.all(ImpedanceBond))
    joint_rows = [row for row in rows if re.fullmatch(r"J\d+", row[0]) and len(row) == 5]
    cable_rows = [row for row in rows if re.fullmatch(r"K\d+", row[0]) and len(row) == 4]
    for what, stated, true in (
        ("drawn joints", reading.joints, joints),
        ("drawn cables", reading.cables, cables),
        ("leads", reading.across, [(kind_of(r), at[2]) for r in across if (at := place(r, None))]),
        ("listed joints", [(*r[1:3], *(_named(s, names) for s in r[3:])) for r in joint_rows], listed),
        (
            "listed cables",
            [(r[3], *sorted(re.findall(r"[A-D] \w+ [\d.]+", " ".join(r[1:3])))) for r in cable_rows],
            lengths,
        ),
    ):
        false, missing = Counter(stated) - Counter(true), Counter(true) - Counter(stated)
        if false or missing:
            faults.append(f"{what}: {list(false)}, not {list(missing)}")
    return faults + _shape_faults(node, ports, reading), seen


def _columns(reading, letter):
    """The x of all that is dimensioned on the side of a leg, above the drawing or below it."""
    x, y = reading.legs[letter]
    beside = [at[1] for at in reading.legs.values() if abs(at[0] - x) < 1e-6]
    middle = reading.datum[1]
    figures = (t for t in reading.texts if t.angle == 90 and (t.at[1] > middle) == (y > min(beside)))
    return [
        reading.datum[0],
        *(t.at[0] + 2.3 for t in figures if (t.at[0] > reading.datum[0]) == (x > reading.datum[0])),
    ]


def _shape_faults(node, ports, reading):
    if node.type == "turnout":
        straight = min("BC", key=lambda letter: abs(reading.legs[letter][1] - reading.legs["A"][1]))
        return ["the hand is wrong"] * (ports[straight] == node.hand)
    heights = [piece.points[0][1] for piece in reading.curves]
    if len(heights) != {"diamond": 0, "single_slip": 2, "double_slip": 4}[node.type]:
        return [f"it has {len(heights)} curved rails"]
    if node.type != "single_slip":
        return []
    legs = "AC" if sum(heights) > 2 * reading.datum[1] else "BD"
    return ["the curve is on the wrong side"] * (f"{node.hand}1" not in (ports[letter] for letter in legs))


def _polarity(derived, vertex, span):
    conductor = derived.graph.conductor[vertex]
    owner = next((each for each in derived.circuits.all if conductor in each.insulated), None)
    if not (circuit := owner or derived.circuits.of_span(span)):
        return "0"
    text = {1: "+", -1: "−", 0: "?"}[circuit.sign(conductor)] + (circuit.name or "–")
    return text if owner else f"({text})"


def _named(state, names):
    return re.sub(r"[IVX]+", lambda match: names.get(match[0], "?"), state)
