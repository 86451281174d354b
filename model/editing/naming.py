"""Names that count up."""

from collections.abc import Iterable, Iterator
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
from ..core.text_format import single_spaced
from ..topology.derived import Derived, derive
from ..topology.sections import Section
from ..topology.track_layout import forks
from .draft import Draft
from .name_parts import in_pattern, spelling
from .renaming import MAX_NAME


def next_name(pattern: str, taken: Iterable[str], first: int = 1, step: int = 1) -> str:
    """The first free name of a pattern in which {} is a number."""
    used = set(map(spelling, taken))
    names = (pattern.replace("{}", str(number)) for number in count(first, step))
    return next(name for name in names if spelling(name) not in used)


def next_node_name(draft: Draft, facing: Point | None = None) -> str:
    """For a crossing, or for a turnout whose legs part in the direction `facing`."""
    rules, taken = draft.derived.rules, (node.name for node in draft.each(Node))
    if facing is None or rules.odd_turnouts_face == "any":
        return next_name(rules.turnout_name, taken)
    odd = (facing[0] >= 0) == (rules.odd_turnouts_face == "right")
    return next_name(rules.turnout_name, taken, 1 if odd else 2, 2)


def next_circuit_name(derived: Derived, section: Section) -> str:
    """A free name for this section's circuit: after its turnout if the rules say so, or the next number."""
    rules = derived.rules
    taken = {spelling(circuit.name) for circuit in derived.plan.all(Circuit)}
    for home, _, name in names_after_turnouts(derived) if rules.circuit_named_after_turnout else ():
        if home is section and spelling(name) not in taken:
            return name
        taken.add(spelling(name))  # Reserved for that turnout's own circuit.
    return next_name(rules.circuit_name, taken)


def names_after_turnouts(derived: Derived) -> Iterator[tuple[Section, Node, str]]:
    """Each turnout or slip that has a name, after its section and before the name that it gives a circuit."""
    for node in derived.plan.all(Node):
        name = single_spaced(in_pattern(derived.rules.circuit_name, node.name))
        if node.name.strip() and forks(node) and len(name) <= MAX_NAME:
            yield derived.sections.at(*derived.layout.first_leg(node)), node, name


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
