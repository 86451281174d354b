"""`fouling`: a vehicle behind a boundary would stand foul of a turnout or crossing that shows clear."""

from collections.abc import Iterator

from ..core.messages import Message, joined, msg
from ..core.records import Joint, Node
from ..core.text_format import source_text
from ..topology.derived import Derived
from ..topology.fouling import clear_m, foul_boundaries
from ..topology.in_service import in_service, is_declared_fouling
from ..topology.incremental import PositionEdit
from ..topology.routes import boundaries_ahead
from ..topology.track_layout import forks, merged_stretches
from .finding import Figure, Finding


def check(derived: Derived) -> Iterator[Finding]:
    layout, rules = derived.layout, derived.rules
    for joint_ids, (lacking_m, leg) in foul_boundaries(derived).items():
        node, overhang = derived.plan.get(Node, leg.node), rules.overhang_m
        circuit = derived.sections.at(*layout.first_leg(node)).circuits[0]
        joints = [derived.plan.get(Joint, key) for key in joint_ids]
        declared = [joint.fouling_m for joint in joints if is_declared_fouling(joint)]
        accepted_m = max((metres for metres in declared if metres is not None), default=None)
        figure = Figure("lacking_m", lacking_m)
        is_accepted = accepted_m is not None and not figure.is_worse_than(accepted_m)
        if is_accepted:
            advice = msg(
                "It is declared a fouling joint, {lacking_m:.1f} m short of clear: the interlocking "
                "must allow for that.",
                lacking_m=lacking_m,
            )
        elif declared:
            advice = _lapsed_advice(figure, accepted_m)
        else:
            advice = msg(
                "Move it {lacking_m:.1f} m further out, or declare it a fouling joint if the "
                "interlocking allows for that.",
                lacking_m=lacking_m,
            )
        fault = _fault(overhang.value - lacking_m, derived.names.of(node), derived.names.of(circuit))
        message = joined([fault, advice])
        stretches = merged_stretches(layout.stretches(layout.leaving(leg), clear_m(derived, node)))
        source = msg(
            "{source}; overhang: {overhang}",
            source=source_text(rules.fouling_gap_m.source),
            overhang=source_text(overhang.source),
        )
        # The source need not say how the interlocking treats a joint that is in service.
        built = not declared and all(map(in_service, joints))
        yield Finding(
            "fouling",
            "info" if is_accepted else "warning" if built else "error",
            message,
            (*joint_ids, node.id),
            stretches,
            source=source,
            figures=(figure,),
            remark=is_accepted,
        )


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """The boundaries that lie too near the turnouts and crossings of its sections."""
    layout = derived.layout
    yield [
        in_service(derived.plan.get(Joint, key)) for key, new in edit.moved.items() if isinstance(new, Joint)
    ]
    for node in (node for index in edit.sections for node in derived.sections.all[index].nodes):
        for leg in (leg for fork in forks(node) for leg in fork):
            ahead = boundaries_ahead(layout, layout.leaving(leg), clear_m(derived, node))
            yield [(metres, joint.id) for metres, joint in ahead]


def _fault(past_m: float, node: Message, circuit: Message) -> Message:
    if past_m >= 0:
        return msg(
            "This boundary lies only {past_m:.1f} m past the fouling point of {node}: a vehicle "
            "behind it could be struck while {circuit} shows clear.",
            past_m=past_m,
            node=node,
            circuit=circuit,
        )
    return msg(
        "This boundary lies {inside_m:.1f} m inside the fouling point of {node}: a vehicle "
        "behind it could be struck while {circuit} shows clear.",
        inside_m=-past_m,
        node=node,
        circuit=circuit,
    )


def _lapsed_advice(figure: Figure, accepted_m: float | None) -> Message:
    if accepted_m is None:
        return msg(
            "Its declaration as a fouling joint has lapsed: that records no figure, and it is now "
            "{now} short of clear. Move it out, or clear the tick and set it again.",
            now=figure.text(),
        )
    return msg(
        "Its declaration as a fouling joint has lapsed: that accepted {accepted}, and it is "
        "now {now} short of clear. Move it out, or clear the tick and set it again.",
        accepted=figure.text(accepted_m),
        now=figure.text(),
    )
