"""A plan with one annotation of every kind."""

from twinrail.model import edits
from twinrail.model import records as r
from twinrail.model.topology.derived import derive


def annotated(plan):
    track = max(plan.all(r.Track), key=lambda track: track.length_m)
    joint = plan.all(r.Joint)[-1]
    x, y = derive(plan).geometry[joint.track].point(joint.at_m)
    kms = (derive(plan).positions.at(track.id, share * track.length_m).km for share in (0.3, 0.7))
    plan = edits.add_platform(plan, track.id, *kms, name="Platform 2")
    plan = edits.add_dimension(plan, plan.all(r.Joint)[0].id, joint.id, -25)
    cloud = (x - 15, y - 15), (x + 15, y - 15), (x + 15, y + 15), (x - 15, y + 15)
    for kind, fields in (
        (r.SheetLine, {"points": ((0, -50), (200, -50), (200, -45)), "dashed": True}),
        (r.SheetLine, {"points": ((60, 70), (40, 80))}),
        (r.SheetRectangle, {"x": 10, "y": 70, "width_mm": 30, "height_mm": 10}),
        (r.SheetArc, {"points": ((80, 70), (90, 80), (100, 70))}),
        (r.Building, {"x": 120, "y": 70, "width_mm": 50, "height_mm": 20, "name": "Station"}),
        (r.Note, {"x": 220, "y": 70, "text": "To\nOslo", "height_mm": 5, "angle_deg": 30, "align": "right"}),
        (r.Leader, {"x": x + 20, "y": y + 30, "text": "Renew", "target": joint.id}),
        (r.Cloud, {"points": cloud, "revision": "B"}),
    ):
        plan = edits.add(plan, kind, **fields)
    return plan
