"""Draws what stands on and beside the track, and the polarity of the rails."""

from ...model.core.polyline import bearing, placed, step
from ...model.core.records import (
    Cabinet,
    CircuitEnd,
    Derailer,
    Feed,
    ImpedanceBond,
    NoCircuit,
    Point,
    Signal,
    Substation,
    other,
)
from ...model.topology.rail_graph import Gap
from .blocks import END_LEADS_MM, SIGN_MM
from .builder import NAMED_WEIGHT, SYMBOL_WEIGHT, DrawingBuilder
from .extents import box_of, corners
from .label_texts import label_lines, label_size
from .obstacles import Rectangle, overlap
from .places import terminal_frame, track_frame, upright
from .primitives import Segment, Symbol
from .wires import cable_edges

# From a feed or relay to the far side of the case that stands across a joint from it.
_PAIR_MM = 13.0


def draw_cabinet(builder: DrawingBuilder, cabinet: Cabinet) -> None:
    builder.place_symbol([Symbol("CABINETS", cabinet.id, "CABINET", (cabinet.x, cabinet.y))])


def draw_impedance_bond(builder: DrawingBuilder, bond: ImpedanceBond) -> None:
    at, along = track_frame(builder.derived, bond.track, bond.at_m)
    builder.place_symbol([Symbol("IMPEDANCE_BONDS", bond.id, "IMPEDANCE_BOND", at, bearing(upright(along)))])


def draw_derailer(builder: DrawingBuilder, derailer: Derailer) -> None:
    at, along = track_frame(builder.derived, derailer.track, derailer.at_m)
    up = derailer.direction == "up"
    block = f"{derailer.type}_{derailer.side if up else other(derailer.side)}".upper()
    builder.add_named(Symbol("DERAILERS", derailer.id, block, at, bearing(along) + (0 if up else 180)))


def draw_no_circuit(builder: DrawingBuilder, mark: NoCircuit) -> None:
    at, _ = track_frame(builder.derived, mark.track, mark.at_m)
    builder.add_symbol(Symbol("CIRCUIT_NAMES", mark.id, "NO_CIRCUIT", at))


def draw_circuit_end(builder: DrawingBuilder, end: CircuitEnd) -> None:
    """A feed or relay, below the track unless there is more room above."""
    derived, half = builder.derived, builder.half
    layer, block = ("FEEDS", "FEED") if isinstance(end, Feed) else ("RELAYS", "RELAY")
    circuit = derived.circuits.of_span(derived.graph.leads[end.id].span)
    if block == "FEED" and circuit and circuit.frequency_hz == 0:
        block += "_DC"
    bond = derived.graph.bond_of.get(end.id)
    # An end that works through a bond is wired to that bond, even if it stands a little way off.
    place = builder.plan.get(ImpedanceBond, bond) if bond else end
    at, along = track_frame(derived, place.track, place.at_m)
    block += "_ON_BOND" * bool(bond)
    choices = [
        (Symbol(layer, end.id, block + suffix, at, bearing(upright(along)) + turn), -half - lead)
        for suffix, lead in END_LEADS_MM.items()
        for turn in (0, 180)
    ]
    # The case, and its leads from just clear of their own rail.
    footprints = [builder.footprint(symbol, (-2.2, top - 4, 2.2, -half - 1.2)) for symbol, top in choices]
    size = label_size(label_lines(derived, end))
    roomy = [
        (_crowds_another(builder, *choice, size[0]), index)
        for index, choice in enumerate(choices[:2])
        if builder.index.is_free(footprints[index]) and _has_room_for_label(builder, *choice, size)
    ]
    best = min(roomy)[1] if roomy else builder.index.choose(footprints)
    symbol, top = choices[best]
    case = (-2.2, top - 4, 2.2, top)
    builder.add_named(symbol, case)
    # A wire may cross the leads, or leave from between them.
    for x, reach in ((-1.2, -half if bond else half), (1.2, -half)):
        builder.index.insert_line(placed(((x, top), (x, reach)), at, symbol.angle), 0.35, 2.5)
    builder.index.insert(builder.footprint(symbol, (-1.3, top, 1.3, -half if bond else half + 0.6)), 0.1)


def _has_room_for_label(builder: DrawingBuilder, symbol: Symbol, top: float, size: Point) -> bool:
    """On either side of its case. One in the angle between two tracks has none."""
    width, height = size
    boxes = ((x - width, top - 2 - height, x + width, top - 2 + height) for x in (width + 3, -width - 3))
    return any(builder.index.is_free(builder.footprint(symbol, box)) for box in boxes)


def _crowds_another(builder: DrawingBuilder, symbol: Symbol, top: float, half_width: float) -> bool:
    """Whether two labels would not fit between its case and the next. Its partner at a joint is no matter."""
    reach = _PAIR_MM + 3 * half_width
    rooms = (
        builder.footprint(symbol, (x, top - 4, far, top))
        for x, far in ((_PAIR_MM, reach), (-reach, -_PAIR_MM))
    )
    return any(
        other.weight == NAMED_WEIGHT and overlap(room, other.corners)
        for room in rooms
        for other in builder.index.query(box_of(room))
    )


def draw_signal(builder: DrawingBuilder, signal: Signal) -> None:
    """On the driver's right where there is room. One that stands far off is tied to its track by a line."""
    at, along = track_frame(builder.derived, signal.track, signal.at_m)
    ahead = along if signal.direction == "up" else (-along[0], -along[1])
    block, nearest = f"SIGNAL_{signal.type.upper()}", builder.half + 5.5
    lefts = (-nearest, nearest, -nearest - 4.6, nearest + 4.6, -nearest - 9, nearest + 9)
    choices = [Symbol("SIGNALS", signal.id, block, step(at, ahead, 0, y), bearing(ahead)) for y in lefts]
    left = lefts[choices.index(builder.place_symbol(choices))]
    if abs(left) > nearest:
        side = 1 if left > 0 else -1
        tie = step(at, ahead, 0, side * (builder.half + 2.2)), step(at, ahead, 0, left - side * 1.3)
        builder.add_line(Segment("LEADERS", signal.id, tie))


def draw_substation(builder: DrawingBuilder, substation: Substation) -> None:
    at, along = terminal_frame(builder.derived, substation.to)
    along = upright(along)
    places = [(x, y * side) for y in (16, 22, 30) for side in (-1, 1) for x in (0, 4.5, -4.5, 9, -9)]
    if isinstance(builder.plan.objects.get(getattr(substation.to, "object", "")), ImpedanceBond):
        places = [place for place in places if place[0]]  # A centre tap is left along the track.
    routes = [(at, step(at, along, x), step(at, along, x, y * (1 - 3 / abs(y)))) for x, y in places]
    choices = [
        Symbol("SUBSTATIONS", substation.id, "SUBSTATION", step(at, along, x, y), bearing(along))
        for x, y in places
    ]
    costs = [
        builder.index.cost(route) + (0 if builder.index.is_free(builder.footprint(symbol)) else 50)
        for route, symbol in zip(routes, choices, strict=True)
    ]
    best = costs.index(min(costs))
    builder.place_symbol([choices[best]])
    route = tuple(dict.fromkeys(routes[best]))
    builder.add_line(Segment("SUBSTATIONS", substation.id, route, cable_edges(builder, substation.id)))
    builder.add_symbol(Symbol("SUBSTATIONS", substation.id, "BOLT", at))


def draw_polarity(builder: DrawingBuilder, index: int) -> None:
    """A + or − on each side of this gap of the rail graph, where the rail is insulated."""
    gap = builder.derived.graph.gaps[index]
    _mark(builder, gap, gap.before, -1)
    _mark(builder, gap, gap.after, 1)


def _mark(builder: DrawingBuilder, gap: Gap, vertex: int, way: int) -> None:
    derived, joint = builder.derived, gap.joint
    conductor = derived.graph.conductor[vertex]
    circuit = derived.circuits.of_signal_rail(conductor)
    if circuit is None or not (sign := circuit.sign(conductor)):
        return
    at, along = track_frame(derived, joint.track, joint.at_m, gap.rail)
    out = 2.0 if gap.rail == "left" else -2.0
    places = [(2.0, out), (2.0, -out), (3.5, out), (3.5, -out)]
    if joint.role == "boundary":
        places += [(x, y) for x in (5.0, 6.5, 8.5) for y in (out, -out)]

    def sign_box(x: float, y: float, beyond: float = 0.0) -> Rectangle:
        box = (way * x - 1.1, y - 1.1 - beyond * (y < 0), way * x + 1.1, y + 1.1 + beyond * (y > 0))
        return placed(corners(box), at, bearing(along))

    if joint.role == "boundary":
        place = places[builder.index.choose([sign_box(*place) for place in places])]
    else:
        # Among the rails of a turnout, a sign that is not plainly beside its own rail would mislead.
        place = next((place for place in places if builder.index.is_free(sign_box(*place, 0.7))), None)
    if place:
        # Never turned with the track: a tilted + reads as a ×.
        block, centre = "PLUS" if sign > 0 else "MINUS", step(at, along, way * place[0], place[1])
        builder.add_symbol(Symbol("POLARITY", circuit.record.id, block, centre), ())
        builder.index.insert(sign_box(*place), SYMBOL_WEIGHT)
        if abs(along[0] * along[1]) > 0.1:  # Its corners then stand out of that box.
            builder.index.insert(corners((*centre, *centre), SIGN_MM + 0.05), 0.1)
