"""Where a drawing lies under a plan, and where its file is."""

import math

import numpy as np
from msgspec.structs import replace

from ..core.plan import Plan
from ..core.records import Header, Underlay
from .drawing import CadDrawing

# Tracks 4 m apart then have room for their rails and symbols.
USUAL_METRES_PER_MM = 0.25


def to_sheet(underlay: Underlay, points: np.ndarray) -> np.ndarray:
    """Points (x, y) in the drawing's units, as millimetres on the sheet."""
    scale, turn = underlay.unit_m / underlay.metres_per_mm, math.radians(underlay.turn_deg)
    cos, sin = scale * math.cos(turn), scale * math.sin(turn)
    return (points - underlay.origin) @ np.array([[cos, sin], [-sin, cos]]) + (underlay.x, underlay.y)


def laid_under(plan: Plan, drawing: CadDrawing, path: str) -> Underlay:
    """A new underlay, with its lower left corner at the sheet's origin."""
    left, bottom, right, top = drawing.box()
    size = max(right - left, top - bottom)
    unit_m = drawing.unit_m or (0.001 if size > 30_000 else 1.0)
    # A drawing of something much smaller than a station would be a speck.
    fitting = min(USUAL_METRES_PER_MM, max(0.01, float(f"{size * unit_m / 400:.1g}")))
    return Underlay(
        path=path,
        stamp=drawing.stamp,
        unit_m=unit_m,
        metres_per_mm=plan.header.metres_per_mm if plan.objects else fitting,
        origin=(left, bottom),
        hidden=tuple(sorted(name for name, layer in drawing.layers.items() if not layer.shown)),
    )


def with_underlay(plan: Plan, underlay: Underlay | None) -> Plan:
    """The plan with this underlay, or with none.

    A new scale also applies to new track, so that what is traced by hand gets its real length.
    """
    header: Header = replace(plan.header, underlay=underlay)
    old = plan.header.underlay
    if underlay and (old is None or old.metres_per_mm != underlay.metres_per_mm):
        header = replace(header, metres_per_mm=underlay.metres_per_mm)
    return Plan(plan.objects.values(), header)
