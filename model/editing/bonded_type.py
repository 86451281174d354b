"""A circuit's type, guessed from its bonding for as long as nobody has chosen one."""

from typing import Literal

from ..catalogue import circuit_types, sister_at
from ..core.plan import Plan
from ..core.records import Circuit, ImpedanceBond, Joint, Jumper, OnRail, Substation, Wire, terminals
from ..topology.default_type import default_type
from ..topology.derived import Derived, derive
from ..topology.incremental import as_position_edit
from ..topology.sections import Section
from ..topology.track_layout import forks
from .draft import Draft


def type_as_bonded(derived: Derived, section: Section) -> str:
    """Where the bonding does not tell yet, a turnout or crossing is single rail, and plain track double."""
    single_rail = _rails_as_bonded(derived, section) == "single" or any(map(forks, section.nodes))
    return default_type(derived, section, single_rail)


def follow_bonding(before: Plan, after: Plan) -> Plan:
    """`after`, with another guess for each guessed type that the bonding since `before` contradicts.

    A type that was entered or confirmed stays, and so does an entered frequency. As with any change of
    type, the settings go back to the defaults.
    """
    guessed = [c for c in after.all(Circuit) if "type" in c.guessed and before.objects.get(c.id) == c]
    same = all(before.all(kind) == after.all(kind) for kind in (Joint, ImpedanceBond, Wire, Substation))
    if not guessed or same or as_position_edit(old := derive(before), after):
        return after
    new, types, draft = derive(after), circuit_types(after), Draft(after)
    for circuit in guessed:
        section = new.sections.at(circuit.track, circuit.at_m)
        rails, kind = _rails_as_bonded(new, section), types.get(circuit.type)
        if (
            not rails
            or not kind
            or len(section.circuits) > 1
            or (kind.rails == "double") == (rails == "double")
        ):
            continue
        if rails == _rails_as_bonded(old, old.sections.at(circuit.track, circuit.at_m)):
            continue
        usual = new.rules.usual_type(rails == "single")
        sister = sister_at(usual, circuit.frequency_hz or kind.frequencies_hz[0], types)
        if not sister and circuit.frequency_hz is not None and "frequency_hz" not in circuit.guessed:
            continue
        hz = circuit.frequency_hz if sister else None
        guesses = tuple(name for name in circuit.guessed if name != "frequency_hz" or hz is not None)
        draft.change(circuit, type=sister or usual, frequency_hz=hz, settings={}, guessed=guesses)
        for end in (*section.feeds, *section.relays):
            draft.change(end, settings={})
    return after if draft.plan is after else draft.done()


def _rails_as_bonded(derived: Derived, section: Section) -> Literal["single", "double"] | None:
    """Double with an impedance bond. Single where a rail runs on, or is bonded to the traction return."""
    if section.bonds:
        return "double"
    return "single" if section.index in derived.cached(_with_return_rail) else None


def _with_return_rail(derived: Derived) -> set[int]:
    sections, plan = derived.sections, derived.plan
    staggered = {joint.id for part in sections.all if part.stagger for joint in part.joints}
    runs_on = {
        section.index
        for section in sections.all
        if any(joint.rail != "both" and joint.id not in staggered for joint in section.joints)
    }
    cables = (cable for cable in (*plan.all(Wire), *plan.all(Substation)) if not isinstance(cable, Jumper))
    ends = (end for cable in cables for end in terminals(cable) if isinstance(end, OnRail))
    return runs_on | {sections.at(end.track, end.at_m).index for end in ends}
