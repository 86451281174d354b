"""What stands under the drawing on paper: the plan's title, and what the program is not."""

from dataclasses import replace

from ...model.plan import Plan
from .extents import bounds
from .lettering import one_line
from .primitives import Drawing, Text

DESIGN_AID = "Made with Twinrail, a design aid and not a certified tool. Have it checked before use."


def with_caption(drawing: Drawing, plan: Plan) -> Drawing:
    """The drawing with its caption, whose texts have no owner."""
    left, bottom, _, _ = bounds(drawing) or (0.0, 0.0, 0.0, 0.0)
    caption = [Text("CAPTION", "", DESIGN_AID, (left, bottom - 20), align="left")]
    if title := one_line(plan.header.title).strip():
        caption.append(Text("CAPTION", "", title, (left, bottom - 12), 5.0, align="left"))
    return replace(drawing, primitives=(*drawing.primitives, *caption))
