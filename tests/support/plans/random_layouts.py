"""Seeded random stations, with tracks and boundaries but no bonding."""

import random

from twinrail.model import edits
from twinrail.model.checks import fouling
from twinrail.model.records import Circuit, Joint, Node, Track
from twinrail.model.topology.derived import derive

from support.plans.layouts import DOUBLE, SINGLE, Sketch

# The checks on the bonding. The others judge where the given boundaries lie.
BONDING = ("short", "dead-section", "polarity", "broken-rail", "return-path", "equipment")
_SLOT_MM = 200


def random_tracks(seed, **header):
    """Two to four through tracks, with crossovers, scissors, slips, loops, triangles and balloons."""
    dice = random.Random(seed)
    sketch = Sketch(**{"traction": dice.choice(["none", "dc", "dc"])} | header)
    levels, slots = dice.randint(2, 4), dice.randint(1, 4)
    top, width = 30 * (levels - 1), _SLOT_MM * (slots + 1)
    for level in range(levels):
        sketch.track((0, 30 * level), (width, 30 * level), main=level < 2)
    for x in range(_SLOT_MM // 2 + 40, width - _SLOT_MM // 2, _SLOT_MM):
        y = 30 * dice.randrange(levels - 1)
        low, high = dice.choice([(y, y + 30), (y + 30, y)])
        feature = dice.choice(["crossover", "scissors", "ladder", "loop", "triangle", "balloon", "siding"])
        if feature == "ladder":
            ends = dice.choice([(0, top), (top, 0)])
            sketch.track((x - 30, ends[0]), (x - 30 + 2 * top, ends[1]))
        elif feature in ("crossover", "scissors"):
            sketch.track((x, low), (x + 60, high))
            if feature == "scissors":
                sketch.track((x, high), (x + 60, low))
        elif feature == "loop":
            sketch.track((x - 20, 0), (x + 20, -25), (x + 90, -25), (x + 130, 0))
        elif feature == "triangle":
            sketch.track((x - 20, top), (x + 30, top + 30), (x + 50, top + 70), (x + 50, top + 150))
            sketch.track((x + 130, top), (x + 80, top + 30), (x + 50, top + 100))
        elif feature == "balloon":
            sketch.track((x - 20, 0), (x + 20, -30), (x + 120, -30), (x + 140, -60), (x + 110, -80))
            sketch.track((x + 110, -80), (x + 45, -30))
        else:
            sketch.track((x, 0), (x + 50, -25), (x + 120, -25))
            sketch.do(edits.change, sketch.plan.all(Node)[-1].id, type="buffer_stop")
    for node in sketch.plan.all(Node):
        if node.type == "diamond":
            kind = dice.choice(["diamond", "single_slip", "double_slip"])
            sketch.do(edits.change, node.id, type=kind, hand=dice.choice(["left", "right"]))
    return sketch


def random_station(seed, types=(SINGLE, DOUBLE), **header):
    """The same, with boundaries in most tracks, and a circuit of some type in each closed section."""
    dice = random.Random(seed)
    sketch = random_tracks(seed, **header)
    derived = derive(sketch.plan)
    for track in sketch.plan.all(Track):
        spans = (derived.graph.spans[span] for span in derived.graph.track_spans[track.id])
        plain = max((span for span in spans if span.node is None), key=lambda span: span.length_m)
        at_edge = "open_end" in (sketch.plan.objects[end.node].type for end in (track.start, track.end))
        count = (
            1
            if at_edge
            else dice.choice([0, 1, 1, 1, 1, 1])
            if plain.length_m < 90
            else dice.choice([1, 2, 3])
        )
        for index in range(count):
            at_m = round(plain.from_m + plain.length_m * (index + 1) / (count + 1), 1)
            sketch.add(Joint, track.id, at_m, rail=dice.choice(["both"] * 6 + ["left", "right"]))
    derived = derive(sketch.plan)
    mix = dice.choice([types[:1], types[1:], types])
    for section in derived.sections.all:
        if section.joints and all(node.type != "open_end" for node in section.nodes):
            span = derived.graph.spans[section.spans[0]]
            at_m = round((span.from_m + span.to_m) / 2, 3)
            sketch.add(Circuit, span.track, at_m, name=f"{section.index} T", type=dice.choice(mix))
    return with_fouling_joints_declared(sketch.plan)


def with_fouling_joints_declared(plan):
    """Joints that are strewn at random take no heed of fouling points."""
    foul = {key for finding in fouling.check(derive(plan)) for key in finding.objects[:-1]}
    return edits.change_many(plan, sorted(foul), fouling=True)
