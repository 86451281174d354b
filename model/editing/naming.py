"""Names that count up."""

from collections.abc import Iterable
from itertools import count

from ..core.plan import Plan
from ..core.records import (
    Booster,
    Circuit,
    Derailer,
    LevelCrossing,
    Node,
    Point,
    Record,
    ReturnConductor,
    Signal,
    Substation,
)
from ..topology.derived import Derived, derive
from ..topology.sections import Section
from ..topology.track_layout import forks
from .draft import Draft


def next_name(pattern: str, taken: Iterable[str], first: int = 1, step: int = 1) -> str:
    """The first free name of a pattern in which {} is a number."""
    used = set(taken)
    return next(
        name for number in count(first, step) if (name := pattern.replace("{}", str(number))) not in used
    )


def next_node_name(draft: Draft, facing: Point | None = None) -> str:
    """For a crossing, or for a turnout whose legs part in the direction `facing`."""
    rules, taken = draft.derived.rules, (node.name for node in draft.each(Node))
    if facing is None or rules.odd_turnouts_face == "any":
        return next_name(rules.turnout_name, taken)
    odd = (facing[0] >= 0) == (rules.odd_turnouts_face == "right")
    return next_name(rules.turnout_name, taken, 1 if odd else 2, 2)


def next_circuit_name(derived: Derived, section: Section) -> str:
    """A free name for this section's circuit: after its turnout if the rules say so, or the next number."""
    rules, plan = derived.rules, derived.plan
    taken = {circuit.name for circuit in plan.all(Circuit)}
    if rules.circuit_named_after_turnout:
        for node in (node for node in plan.all(Node) if node.name and forks(node)):
            name = rules.circuit_name.replace("{}", node.name)
            if derived.sections.at(*derived.layout.first_leg(node)) is section and name not in taken:
                return name
            taken.add(name)  # Reserved for that turnout's own circuit.
    return next_name(rules.circuit_name, taken)


def next_object_name(plan: Plan, kind: type[Record]) -> str:
    """Empty for a kind that the rule set does not name."""
    rules = derive(plan).rules
    patterns: dict[type[Record], str] = {
        Signal: rules.signal_name,
        Derailer: rules.derailer_name,
        LevelCrossing: rules.level_crossing_name,
        Booster: rules.booster_name,
        ReturnConductor: rules.return_conductor_name,
        Substation: rules.substation_name,
    }
    if kind not in patterns:
        return ""
    return next_name(patterns[kind], (getattr(record, "name", "") for record in plan.all(kind)))
