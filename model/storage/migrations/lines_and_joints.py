"""What format 1 left unsaid of lines and of imported joints."""

from collections.abc import Iterable

from msgspec.structs import replace

from ...core.plan import Plan
from ...core.records import Joint, Place, Record, Track
from ...topology.line_names import line_names
from ...topology.positions import Positions
from ...topology.track_layout import TrackLayout


def name_lines(plan: Plan) -> Plan:
    """Kilometrages that disagree where they meet become separate lines."""
    return _with(plan, (replace(plan.get(Track, key), line=name) for key, name in line_names(plan).items()))


def set_zeros(plan: Plan) -> Plan:
    """Track that no kilometrage reaches is measured from the start of its reference route."""
    zeros = Positions(TrackLayout(plan)).zeros
    return _with(plan, (replace(plan.get(Track, key), zero=zero) for key, zero in zeros.items()))


def mark_imported_places(plan: Plan) -> Plan:
    """An imported joint is taken to stand where its source had it.

    Its fouling mark may be the importer's, and so holds only there until it is confirmed.
    """
    joints = (joint for joint in plan.all(Joint) if joint.source_id)
    return _with(
        plan,
        (replace(j, imported_at=Place(j.track, j.at_m), guessed=("fouling",) * j.fouling) for j in joints),
    )


def _with(plan: Plan, records: Iterable[Record]) -> Plan:
    return plan.edited({**plan.objects, **{record.id: record for record in records}}, plan.header)
