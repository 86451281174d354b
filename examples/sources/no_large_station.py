"""A made-up Norwegian junction station of 15 tracks, with ladders at both ends and four double slips."""

from ...model import edits
from ...model.core.node_kinds import BUFFER_STOP, DIAMOND, DOUBLE_SLIP
from ...model.core.plan import Plan
from ...model.core.records import Node
from ...solver.designer import design
from .builder import ExampleBuilder, surveyed

_STEP = 50  # Between tracks. A connection takes twice that along the sheet.
_MIDDLE = 1250


def clean() -> Plan:
    title = "Storvik: 15 tracks, with ladders and double slips"
    builder = ExampleBuilder(title=title, rules="no", traction="ac", rail_gap_mm=9, metres_per_mm=0.55)

    def both_ends(*points: tuple[float, float], **fields: float) -> None:
        """Draw at the west end, and mirrored at the east. A point is (x, level)."""
        for side in (1, -1):
            builder.track(*((_MIDDLE + side * (x - _MIDDLE), level * _STEP) for x, level in points), **fields)

    def through(x: float, level: int, *bends: tuple[float, int], **fields: object) -> None:
        west = [*bends, (x, level)]
        points = [*west, *((2 * _MIDDLE - x, level) for x, level in reversed(west))]
        builder.track(*((x, level * _STEP) for x, level in points), **fields)

    through(-150, 1, main=True)
    through(-150, 0, main=True)
    through(1050, 7, (450, 1))
    through(1100, -7, (400, 0))
    for level in (*range(2, 7), *range(-1, -7, -1)):
        through(450 + 100 * (level - 1) if level > 0 else 400 - 100 * level, level)
    both_ends((0, 0), (100, 1))
    both_ends((200, 1), (300, 0))
    both_ends((700, -1), (1000, 2), length_m=258)
    for x, level in ((1200, 3), (1200, 5), (1200, -3), (1200, -5), (1200, -7)):
        builder.track((x, level * _STEP), (x + 100, (level + 1) * _STEP))
    for side in (1, -1):
        points = [(_MIDDLE + side * dx, level * _STEP) for dx, level in ((-80, 7), (-180, 8), (-400, 8))]
        builder.track(*points)
        builder.node(*points[-1], type=BUFFER_STOP)
    for level in range(-7, 8):
        builder.do(edits.change, builder.on(_MIDDLE - 10, level * _STEP), name=str(8 - level))
    for node in builder.plan.all(Node):
        if node.type == DIAMOND:
            builder.do(edits.change, node.id, type=DOUBLE_SLIP)
    builder.relay_room(_MIDDLE, -7.7 * _STEP, "Relerom")
    return surveyed(edits.confirm(design(builder.plan)))
