"""Seeded random plans with what real files hold: awkward joints, odd lengths, and work half done by hand.

Nothing here is kept from the designer because it is hard, or because it is wrong. What a plan rules out
is for `support.oracles.forced` to say.
"""

import random
from contextlib import suppress

from twinrail.model import edits
from twinrail.model.catalogue import circuit_types
from twinrail.model.core.errors import EditError
from twinrail.model.records import (
    Circuit,
    CircuitEnd,
    Feed,
    ImpedanceBond,
    Joint,
    Jumper,
    LevelCrossing,
    NoCircuit,
    Node,
    OnRail,
    Relay,
    Signal,
    Substation,
    Track,
    Wire,
)
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import forks

from support.plans.random_layouts import random_tracks

RULES, TRACTIONS = ("nl", "no", "se"), ("dc", "ac", "none")
_RAILS = ("left", "right")


def wide_layout(seed, rules=None, traction=None, without=()):
    """Any nine seeds in a row have each rule set under each traction.

    Each step has dice of its own, so `without` can leave steps out, by name, to find what a fault needs.
    """
    header = {"rules": rules or RULES[seed % 3], "traction": traction or TRACTIONS[seed // 3 % 3]}
    sketch = random_tracks(seed, **header)
    for step in STEPS:
        dice = random.Random(f"{step.__name__} {seed}")
        # How much of its kind a plan has. With none of the others, one kind cannot hide behind them.
        share = dice.choice(
            [0, 0, 0.1, 0.3, 0.6] if step not in (boundaries, circuits) else [0, 0.5, 1, 1, 1]
        )
        if share and step.__name__ not in without:
            step(sketch, dice, share)
    return sketch.plan


def thinned(bonded, bare, seed):
    """Bonding as if a user had entered most of it. What is missing could be added again as it was."""
    dice = random.Random(f"thinned {seed}")
    added = [
        record for kind in (Wire, CircuitEnd, ImpedanceBond) for record in bonded.added_since(bare, kind)
    ]
    return edits.delete(bonded, *(record.id for record in _some(dice, dice.choice([0.05, 0.2, 0.5]), added)))


def _some(dice, share, items):
    return [item for item in items if dice.random() < share]


def _try(sketch, edit, *args, **fields):
    """An edit that the editor refuses is one that no user's plan has had."""
    with suppress(EditError):
        sketch.do(edit, *args, **fields)


def _joint(sketch, track, at_m, **fields):
    at_m = round(at_m, 3)
    taken = any((joint.track, joint.at_m) == (track, at_m) for joint in sketch.plan.all(Joint))
    if not taken and 0 <= at_m <= sketch.plan.get(Track, track).length_m:
        sketch.do(edits.add, Joint, track=track, at_m=at_m, **fields)


def _boundaries(sketch):
    return [joint for joint in sketch.plan.all(Joint) if joint.role == "boundary"]


def closed_ends(sketch, dice, share):
    for node in _some(dice, 1 if share > 0.5 else 2 * share, sketch.plan.all(Node)):
        if node.type == "open_end":
            sketch.do(edits.change, node.id, type="buffer_stop")


def short_tracks(sketch, dice, share):
    for track in _some(dice, share / 2, sketch.plan.all(Track)):
        _try(sketch, edits.set_length, track.id, dice.choice([1.0, 2.0, 3.5, 6.0, 12.0, 25.0]))


def long_tracks(sketch, dice, share):
    for track in _some(dice, share / 2, sketch.plan.all(Track))[:3]:
        _try(sketch, edits.set_length, track.id, dice.choice([700, 1300, 2500, 6000, 12000]))


def boundaries(sketch, dice, share):
    """In the open track, where a drafter would put them."""
    graph = derive(sketch.plan).graph
    for track in _some(dice, 0.9 * share, sketch.plan.all(Track)):
        spans = [graph.spans[span] for span in graph.track_spans[track.id]]
        plain = max(spans, key=lambda span: (span.node is None, span.length_m))
        count = 1 if plain.length_m < 90 else dice.choice([1, 2, 2, 3])
        for index in range(count):
            _joint(sketch, track.id, round(plain.from_m + plain.length_m * (index + 1) / (count + 1), 1))


def one_rail_joints(sketch, dice, share):
    for joint in _some(dice, share / 2, _boundaries(sketch)):
        sketch.do(edits.change, joint.id, rail=dice.choice(_RAILS))


def staggered_joints(sketch, dice, share):
    for joint in _some(dice, share / 2, _boundaries(sketch)):
        first, second = dice.sample(_RAILS, 2)
        sketch.do(edits.change, joint.id, rail=first)
        _joint(sketch, joint.track, joint.at_m + dice.choice([0.05, 0.3, 0.5, 1, 1, 2, 2.5, 6]), rail=second)


def joints_at_track_ends(sketch, dice, share):
    """On or just off a node of any kind."""
    for track in _some(dice, share / 2, sketch.plan.all(Track)):
        off_m = dice.choice([0, 0, 0, 0.001, 0.01, 0.2, 0.5, 0.9, 2])
        at_m = dice.choice([off_m, track.length_m - off_m])
        _joint(sketch, track.id, at_m, rail=dice.choice(["both"] * 6 + [*_RAILS]))


def close_joints(sketch, dice, share):
    for joint in _some(dice, share / 3, _boundaries(sketch)):
        off_m = dice.choice([-1, 1]) * dice.choice([0.01, 0.1, 0.4, 0.5, 0.75, 0.99, 1, 1.5, 4])
        _joint(sketch, joint.track, joint.at_m + off_m, rail=dice.choice(["both"] * 4 + [*_RAILS]))


def hand_bonded_turnouts(sketch, dice, share):
    """Whole, or only begun: cuts that are not abreast, in one rail or both legs, with a jumper or none."""
    layout = derive(sketch.plan).layout
    for node in _some(dice, share, [node for node in sketch.plan.all(Node) if forks(node)]):
        style = dice.choice(
            ["whole", "abreast", "apart", "apart", "apart", "one rail", "both legs", "jumper"]
        )
        if style == "whole":
            _try(sketch, edits.bond_node, node.id, dice.choice(_RAILS))
            continue
        frog_m = layout.frog_m(node)
        for fork in forks(node)[: dice.choice([1, 2, 2])]:
            leg, at_m = dice.randrange(2), frog_m * dice.uniform(0.6, 0.8)
            first, second = dice.sample(_RAILS, 2)
            cuts = {
                "abreast": [(leg, at_m, "both")],
                "apart": [(leg, at_m, first), (leg, at_m + dice.choice([0.2, 0.5, 1, 1, 2]), second)],
                "one rail": [(leg, at_m, first)],
                "both legs": [(0, at_m, "both"), (1, at_m + dice.choice([0, 1]), "both")],
                "jumper": [],
            }[style]
            for index, distance_m, rail in cuts:
                place = layout.along(fork[index], distance_m)
                _joint(sketch, place.track, place.at_m, rail=rail, role="internal")
            if not cuts or dice.random() < 0.4:
                left, right = (layout.along(end, frog_m) for end in fork)
                _try(sketch, edits.add, Jumper, a=left.rail("left"), b=right.rail("right"))


def links(sketch, dice, share):
    """Tracks in several parts: cut at a joint, just beside one, or a few metres from an end."""
    for key in [joint.id for joint in _some(dice, share / 2, sketch.plan.all(Joint))]:
        joint = sketch.plan.get(Joint, key)
        for off_m in dice.choice([[0], [0], [0.2], [-0.2], [0.5], [-0.5], [1.5, -1.5], [0.3, 0]]):
            _try(sketch, edits.split_track, joint.track, joint.at_m + off_m)
    for track in _some(dice, share / 3, sketch.plan.all(Track)):
        off_m = dice.choice([1, 3, 8, 15])
        _try(sketch, edits.split_track, track.id, dice.choice([off_m, track.length_m - off_m]))


def lineside(sketch, dice, share):
    for track in sketch.plan.all(Track):
        if dice.random() < share / 2 and track.length_m > 120:
            at_m = round(dice.choice([track.length_m / 2, track.length_m - 8, 48]), 1)
            _try(sketch, edits.add, LevelCrossing, track=track.id, at_m=at_m)
        if dice.random() < share:
            at_m = dice.choice([0, track.length_m, *[round(dice.uniform(0, track.length_m - 0.1), 1)] * 4])
            _try(sketch, edits.add, Signal, track=track.id, at_m=at_m, direction=dice.choice(["up", "down"]))


def unwired_tracks(sketch, dice, share):
    for track in _some(dice, share / 2, sketch.plan.all(Track)):
        sketch.do(edits.change, track.id, electrified=False)


def substation(sketch, dice, share):
    if sketch.plan.header.traction != "none" and dice.random() < 2 * share:
        track = dice.choice([track for track in sketch.plan.all(Track) if track.electrified] or [None])
        if track:
            at_m = round(track.length_m * dice.uniform(0.1, 0.9), 2)
            sketch.do(edits.add, Substation, to=OnRail(track.id, at_m, dice.choice(_RAILS)))


def _blank_sections(sketch):
    """Each with a place in it."""
    derived = derive(sketch.plan)
    for section in derived.sections.all:
        spans = [span for index in section.spans if "#" not in (span := derived.graph.spans[index]).track]
        span = max(spans, key=lambda span: span.length_m)
        if not (section.circuits or section.no_circuit or section.stagger) and span.length_m > 0.1:
            yield section, {"track": span.track, "at_m": round((span.from_m + span.to_m) / 2, 3)}


def areas_without_circuits(sketch, dice, share):
    for _, place in _some(dice, share / 2, list(_blank_sections(sketch))):
        sketch.do(edits.add, NoCircuit, **place)


def circuits(sketch, dice, share):
    """With a usual type or any in the catalogue, entered or guessed, and a name that design might choose."""
    rules = derive(sketch.plan).rules
    usual, every = [rules.single_rail_type, rules.double_rail_type], sorted(circuit_types(sketch.plan))
    types, guesses = dice.choice([usual[:1], usual, usual, every]), dice.choice([0, 0.5, 1])
    numbers = dice.sample(range(1, 200), 199) if dice.random() < 0.5 else list(range(199, 0, -1))
    for section, place in _some(dice, dice.choice([0.5, 0.9]) * share, list(_blank_sections(sketch))):
        runs_off = any(node.type == "open_end" for node in section.nodes)
        if section.joints and dice.random() < (0.2 if runs_off or section.length_m < 10 else 1):
            name = rules.circuit_name.replace("{}", str(numbers.pop()))
            name = dice.choice([name, name, name.lower(), name.replace(" ", "  ")])
            guessed = ("type",) if dice.random() < guesses else ()
            sketch.do(edits.add, Circuit, **place, name=name, type=dice.choice(types), guessed=guessed)


def feeds_and_relays(sketch, dice, share):
    """A feed, a relay or both, each just inside a boundary."""
    derived = derive(sketch.plan)
    for circuit in _some(dice, share / 2, derived.circuits.all):
        ways = [way for _, way in derived.sections.ways_into(circuit.section)]
        dice.shuffle(ways)
        for kind, way in zip(dice.choice([[Feed], [Relay], [Feed, Relay]]), ways, strict=False):
            place = derived.layout.walk(way, dice.choice([0.5, 1.0]))
            if derived.sections.at(*place) is derived.sections.at(*place.turned()) is circuit.section:
                fields = {"plus": dice.choice(_RAILS)} if kind is Feed else {}
                _try(sketch, edits.add, kind, track=place.track, at_m=place.at_m, **fields)


def reversed_tracks(sketch, dice, share):
    for track in _some(dice, share, sketch.plan.all(Track)):
        sketch.do(edits.reverse_track, track.id)


STEPS = (
    closed_ends,
    short_tracks,
    long_tracks,
    boundaries,
    one_rail_joints,
    staggered_joints,
    joints_at_track_ends,
    close_joints,
    hand_bonded_turnouts,
    links,
    lineside,
    unwired_tracks,
    substation,
    areas_without_circuits,
    circuits,
    feeds_and_relays,
    reversed_tracks,
)
