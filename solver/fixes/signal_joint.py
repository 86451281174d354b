"""`signal-joint`: move the joint to its signal, or put a boundary there. The signal stays where it is."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.records import Joint, Signal
from ...model.topology.derived import Derived
from ...model.topology.routes import boundaries_ahead
from ...model.topology.track_layout import Heading
from .boundaries import shift
from .candidate import candidate, named_in
from .rebonding import split

_REACH_M = 1000.0


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    (signal,), joints = named_in(derived, finding, Signal), named_in(derived, finding, Joint)
    layout, rules, name = derived.layout, derived.rules, derived.names.of
    onwards = Heading(signal.track, signal.at_m, signal.direction == "up")
    sides = ((onwards, rules.joint_behind_signal_m), (onwards.turned(), rules.joint_before_signal_m))
    for way, limit in sides:
        for metres, joint in boundaries_ahead(layout, way, _REACH_M):
            if joint in joints and limit:
                back_m = round(metres - limit.value, 3)
                for step_m in (back_m, -back_m):
                    label = msg(
                        "Move {joint} by {metres:.1f} m towards {signal}",
                        joint=name(joint),
                        metres=back_m,
                        signal=name(signal),
                    )
                    yield candidate(label, shift, joint, step_m)
    if not joints:
        place = layout.walk(onwards, sides[0][1].value / 2 if sides[0][1] else 0.0)
        for circuit in derived.sections.at(*place).circuits[:1]:
            label = msg("Split {circuit} at {signal}", circuit=name(circuit), signal=name(signal))
            yield candidate(label, split, circuit, [place])
