"""What stands under the drawing on paper: the plan's title, and what the program is not."""

import math
from collections.abc import Sequence
from dataclasses import replace

from ...model.core.plan import Plan
from .extents import bounds
from .primitives import Drawing, Text
from .text_metrics import one_line

DESIGN_AID = "Made with Twinrail, a design aid and not a certified tool. Have it checked before use."


def with_caption(
    drawing: Drawing, plan: Plan, warnings: Sequence[str] = (), below: float = math.inf
) -> Drawing:
    """The drawing with its caption, whose texts have no owner."""
    left, bottom, _, _ = bounds(drawing) or (0.0, 0.0, 0.0, 0.0)
    bottom = min(bottom, below)
    caption = [Text("CAPTION", "", DESIGN_AID, (left, bottom - 20), align="left")]
    if title := one_line(plan.header.title).strip():
        caption.append(Text("CAPTION", "", title, (left, bottom - 12), 5.0, align="left"))
    for row, warning in enumerate(warnings):
        caption.append(Text("CAPTION", "", warning, (left, bottom - 27 - 7 * row), 3.5, align="left"))
    return replace(drawing, primitives=(*drawing.primitives, *caption))
