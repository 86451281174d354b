"""DXF drawings with known geometry."""

import math

import ezdxf

ANGLE = math.atan(1 / 9)
RADIUS = 190.0
TANGENT = RADIUS * math.tan(ANGLE / 2)
ARC_X, ARC_Y = RADIUS * math.sin(ANGLE), RADIUS * (1 - math.cos(ANGLE))
BULGE = math.tan(ANGLE / 4)
SPACING = 4.5
RUN = 9 * SPACING + 2 * TANGENT  # From the toe to where the loop is parallel again.
LOOP_M = 600 - 2 * RUN + 2 * (2 * RADIUS * ANGLE + SPACING / math.sin(ANGLE) - 2 * TANGENT)
TRACK = {"layer": "Spår"}


def drawing(*lines, version="R2010", units=6):
    document = ezdxf.new(version, units=units)
    for line in lines:
        document.modelspace().add_polyline2d(line, format="xyb", dxfattribs=TRACK)
    return document


def station(version="R2010", units=6, per_m=1.0):
    """A 1000 m main with a loop on its left, through tangent 1:9 turnouts at 200 and 800 m."""
    half = [(0, 0, BULGE), (ARC_X, ARC_Y, 0), (RUN - ARC_X, SPACING - ARC_Y, -BULGE), (RUN, SPACING, 0)]
    lines = (
        [(0, 0, 0), (1000, 0, 0)],
        [(200 + x, y, b) for x, y, b in half] + [(500, SPACING, 0)],
        [(800 - x, y, -b) for x, y, b in half] + [(500, SPACING, 0)],
    )
    lines = ([((x + 155_000) * per_m, (y + 463_000) * per_m, b) for x, y, b in line] for line in lines)
    document = drawing(*lines, version=version, units=units)
    space = document.modelspace()
    space.add_text("Spår 2", height=2 * per_m).set_placement((155_450 * per_m, 463_007 * per_m))
    space.add_line((155_500 * per_m, 462_980 * per_m), (155_500 * per_m, 463_030 * per_m), {"layer": "Road"})
    return document
