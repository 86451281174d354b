"""`fouling`: a vehicle behind a boundary would stand foul of a turnout or crossing that shows clear."""

from collections.abc import Iterator

from ..core.records import Joint, Node, describe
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
        past_m = overhang.value - lacking_m
        place = f"only {past_m:.1f} m past" if past_m >= 0 else f"{-past_m:.1f} m inside"
        circuit = derived.sections.at(*layout.first_leg(node)).circuits[0]
        joints = [derived.plan.get(Joint, key) for key in joint_ids]
        declared = [joint.fouling_m for joint in joints if is_declared_fouling(joint)]
        accepted_m = max((metres for metres in declared if metres is not None), default=None)
        figure = Figure("lacking_m", lacking_m)
        holds = accepted_m is not None and not figure.is_worse_than(accepted_m)
        if holds:
            advice = (
                f"It is declared a fouling joint, {lacking_m:.1f} m short of clear: the interlocking must "
                "allow for that."
            )
        elif declared:
            was = "records no figure" if accepted_m is None else f"accepted {figure.text(accepted_m)}"
            advice = (
                f"Its declaration as a fouling joint has lapsed: that {was}, and it is now {figure.text()} "
                "short of clear. Move it out, or clear the tick and set it again."
            )
        else:
            advice = (
                f"Move it {lacking_m:.1f} m further out, or declare it a fouling joint if the interlocking "
                "allows for that."
            )
        message = (
            f"This boundary lies {place} the fouling point of {describe(node)}: a vehicle behind it could be "
            f"struck while {circuit.name} shows clear. {advice}"
        )
        stretches = merged_stretches(layout.stretches(layout.leaving(leg), clear_m(derived, node)))
        source = f"{rules.fouling_gap_m.source}; overhang: {overhang.source}"
        # The source need not say how the interlocking treats a joint that is in service.
        built = not declared and all(map(in_service, joints))
        yield Finding(
            "fouling",
            "info" if holds else "warning" if built else "error",
            message,
            (*joint_ids, node.id),
            stretches,
            source=source,
            figures=(figure,),
            remark=holds,
        )


def near(derived: Derived, slide: PositionEdit) -> Iterator[object]:
    """The boundaries that lie too near the turnouts and crossings of its sections."""
    layout = derived.layout
    yield [
        in_service(derived.plan.get(Joint, key)) for key, new in slide.moved.items() if isinstance(new, Joint)
    ]
    for node in (node for index in slide.sections for node in derived.sections.all[index].nodes):
        for leg in (leg for fork in forks(node) for leg in fork):
            ahead = boundaries_ahead(layout, layout.leaving(leg), clear_m(derived, node))
            yield [(metres, joint.id) for metres, joint in ahead]
