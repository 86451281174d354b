"""The symbols. In each, the track runs along x through the origin, with its rails at y = ±`half`."""

import math
from collections.abc import Collection

from .primitives import Block, Circle, Stroke

# A joint's stroke, each side of its rail. In a turnout a long one would touch the next rail too.
STROKE_MM = {"boundary": 1.4, "internal": 0.95}
SIGN_MM = 0.9
# From the rail to a feed or relay, by the end of its block's name. The first leaves room for a + or −.
END_LEADS_MM = {"": 3.6, "_NEAR": 1.2}
BOND_MM = 1.7  # Half the length of an impedance bond's case.
# From a rail to where a road's edge starts, and to where it is taken on to the next track.
ROAD_GAP_MM, ROAD_STUB_MM = 1.2, 2.0
ARROW_MM = 2.5
ARROW = ((0.0, 0.0), (-ARROW_MM, 0.42), (-ARROW_MM, -0.42))


def _line(*xy: float) -> Stroke:
    return Stroke(tuple(zip(xy[::2], xy[1::2], strict=True)))


def _solid(*xy: float) -> Stroke:
    return Stroke(_line(*xy).points, closed=True, filled=True)


def _box(left: float, bottom: float, right: float, top: float) -> Stroke:
    return Stroke(((left, bottom), (right, bottom), (right, top), (left, top)), closed=True)


def _bolt(x: float, y: float) -> Circle:
    return Circle((x, y), 0.6, filled=True)


def standard_blocks(half: float) -> dict[str, Block]:
    """The symbols whose form depends on nothing but the drawn gauge."""
    tag = max(half, 3.0)
    return {
        **_joints(half, "", "boundary"),
        **_joints(half, "_INTERNAL", "internal"),
        "PLUS": (_line(-SIGN_MM, 0, SIGN_MM, 0), _line(0, -SIGN_MM, 0, SIGN_MM)),
        "MINUS": (_line(-SIGN_MM, 0, SIGN_MM, 0),),
        "BOLT": (_bolt(0, 0),),
        "STUB": (_solid(0, 0, -2.0, 0.75, -2.0, -0.75),),
        "IMPEDANCE_BOND": _impedance_bond(half),
        "OPEN_END": tuple(_line(x, y, x + 1, y) for x in (1, 3) for y in (half, -half)),
        "BUFFER_STOP": (
            _solid(0, -half - 1.2, 0.8, -half - 1.2, 0.8, half + 1.2, 0, half + 1.2),
            *(_line(0, y, 2.5, y) for y in (half + 1.2, -half - 1.2)),
        ),
        # An arrowhead that holds a letter, and a zigzag that slants, unlike a joint.
        "CONTINUATION": (Stroke(((0, -tag), (7, -tag), (10.5, 0), (7, tag), (0, tag)), closed=True),),
        "BREAK_MARK": tuple(
            _line(
                x + 2.4,
                half + 2.2,
                x + 0.5,
                1.2,
                x + 1.6,
                0.4,
                x - 1.6,
                -0.4,
                x - 0.5,
                -1.2,
                x - 2.4,
                -half - 2.2,
            )
            for x in (-1, 1)
        ),
        "LINK": (Circle((0, 0), 0.15),),
        "NO_CIRCUIT": (Circle((0, 0), 1.3), _line(-1.4, -1.4, 1.4, 1.4)),
        "CABINET": (_box(-5, -2.5, 5, 2.5), _line(-5, -2.5, 5, 2.5), _line(-5, 2.5, 5, -2.5)),
        "BOOSTER": (Circle((0, 0), 2.0), Circle((0, 2.4), 2.0)),
        "SUBSTATION": (_box(-3, -3, 3, 3), _line(0.9, 2.2, -1.1, -0.2, 1.1, 0.2, -0.9, -2.2)),
        "ARROW": (Stroke(ARROW, closed=True, filled=True),),
        "EMPTY_NOTE": (_box(0, -1.5, 3, 1.5),),
        **{name: block for suffix in END_LEADS_MM for name, block in _circuit_ends(half, suffix).items()},
        **_signals(),
        **_derailers(half, "LEFT", 1),
        **_derailers(half, "RIGHT", -1),
    }


def _joints(half: float, suffix: str, role: str) -> dict[str, Block]:
    reach = min(STROKE_MM[role], 0.6 * half)
    return {
        f"JOINT_ONE_RAIL{suffix}": (_line(0, -reach, 0, reach),),
        f"JOINT_BOTH_RAILS{suffix}": tuple(_line(0, y - reach, 0, y + reach) for y in (half, -half)),
    }


def _impedance_bond(half: float) -> Block:
    """A case on a lead from each rail. The dot in the middle is the winding's centre tap."""
    top = 0.55 * half
    leads = (
        part for side in (1, -1) for part in (_line(0, side * top, 0, side * half), _bolt(0, side * half))
    )
    return _box(-BOND_MM, -top, BOND_MM, top), *leads, _bolt(0, 0)


def _circuit_ends(half: float, suffix: str) -> dict[str, Block]:
    """Feeds and relays, to the right of the track. Their leads come from the rails, or from a bond's case."""
    top, lead = -half - END_LEADS_MM[suffix], 1.2
    middle, bottom = top - 2, top - 4
    case = _box(-2.2, bottom, 2.2, top)
    wave = Stroke(tuple((i / 4 - 1.5, middle + 0.9 * math.sin(i * math.pi / 6)) for i in range(13)))
    heads: dict[str, Block] = {
        "FEED": (case, wave),
        "FEED_DC": (case, *(_line(-1.4, middle + y, 1.4, middle + y) for y in (0.5, -0.5))),
        "RELAY": (case, _solid(-2.2, bottom, 2.2, bottom, 2.2, top)),
    }
    direct = (_line(-lead, half, -lead, top), _bolt(-lead, half), _line(lead, -half, lead, top))
    bonded = tuple(_line(x, -0.55 * half, x, top) for x in (-lead, lead))
    return {name + suffix: (*head, *direct, _bolt(lead, -half)) for name, head in heads.items()} | {
        f"{name}_ON_BOND{suffix}": head + bonded for name, head in heads.items()
    }


def _signals() -> dict[str, Block]:
    """A signal stands on its foot at the origin, and lies in the direction of the trains that obey it."""
    foot = _line(0, -1.3, 0, 1.3)
    return {
        "SIGNAL_MAIN": (foot, _line(0, 0, 4.5, 0), Circle((6, 0), 1.5), Circle((6, 0), 0.7, filled=True)),
        "SIGNAL_DISTANT": (foot, _line(0, 0, 4.5, 0), _line(4.5, -1.5, 4.5, 1.5, 7.5, 0, 4.5, -1.5)),
        "SIGNAL_DWARF": (foot, _line(0, 0, 1.2, 0), Circle((2.4, 0), 1.2)),
        "SIGNAL_OTHER": (foot, _line(0, 0, 4.5, 0), _box(4.5, -1.2, 6.9, 1.2)),
    }


def _derailers(half: float, name: str, side: int) -> dict[str, Block]:
    """On the outside of a rail, leading away as a vehicle that runs along x is thrown."""
    rail, out = side * half, side * (half + 3)
    return {
        f"DERAILER_{name}": (
            _solid(-1.5, rail, 0.5, rail, 0.5, side * (half + 1.4), -1.5, side * (half + 1.4)),
            _line(0.5, side * (half + 1.4), 3, out),
            _line(1.8, side * (half + 2.95), 3, out, 2.45, side * (half + 1.95)),
        ),
        f"TRAP_POINTS_{name}": (
            _solid(-2, rail, 0.4, rail, 0.4, side * (half + 1.2)),
            _line(-2, rail, 4, out),
            _line(3.6, out + side * 0.8, 4.4, out - side * 0.8),
        ),
    }


def wedge(kind: str, degrees: float, length_mm: float) -> tuple[str, Block]:
    """A blade's tip or a frog's nose: the filled angle between two rails, opening along x."""
    degrees, length = max(round(degrees), 1), max(round(length_mm), 1)
    x, y = length * math.cos(math.radians(degrees / 2)), length * math.sin(math.radians(degrees / 2))
    return f"{kind}_{degrees}_{length}", (_solid(0, 0, x, y, x, -y),)


def level_crossing(half: float, width_mm: float, goes_on: Collection[int] = ()) -> tuple[str, Block]:
    """The edges of a road, broken for the track. They flare, but where it `goes_on`: 1 left, -1 right."""
    width = min(max(round(width_mm), 4), 200)
    inner, outer = half + ROAD_GAP_MM, half + 5

    def edge(x: float, y: int) -> Stroke:
        if y in goes_on:
            return _line(x, y * inner, x, y * (half + ROAD_STUB_MM))
        return _line(x, y * inner, x, y * outer, x + math.copysign(1.5, x), y * (outer + 1.5))

    suffix = "".join(f"_{letter}" for side, letter in ((1, "L"), (-1, "R")) if side in goes_on)
    return f"LEVEL_CROSSING_{width}{suffix}", tuple(edge(x * width / 2, y) for x in (1, -1) for y in (1, -1))
