"""Which circuit types suit a section, the best first, and the revision of a type that is only a guess."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...model.catalogue import CircuitType, circuit_types, sister_at
from ...model.checks.circuit_type import against
from ...model.checks.frequency import harmonic_at
from ...model.core.plan import Plan
from ...model.core.records import Circuit, ReturnConductor
from ...model.editing.draft import Draft
from ...model.rules import type_rule
from ...model.sectioning.runs import return_connections
from ...model.topology.derived import Derived, derive
from ...model.topology.guesses import with_guesses
from ...model.topology.mains import side_by_side
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading, forks
from ..analysis.length_bound import beyond_type, is_likely_to_work
from .choices import Choice, ExtraBoundary, OtherType
from .scope import Selection, selected_sections


class Drawbacks(NamedTuple):
    """What speaks against a type in a section. The gravest comes first, so less is better."""

    barred: bool = False  # A check would give an error, however long the section.
    hopeless: bool = False
    too_long: bool = False  # For its railway's rule.
    frowned_on: bool = False  # A check would give a warning.
    unlikely: bool = False  # By the estimate.

    @property
    def rules_out(self) -> bool:
        return self.barred or self.hopeless or self.too_long or self.frowned_on


class TypeChoice:
    """The types for one section of `derived`. Only what `given` has ties it to single or double rail."""

    def __init__(self, derived: Derived, section: Section, given: Plan | None = None) -> None:
        self._derived, self._section, self._types = derived, section, circuit_types(derived.plan)
        entered = derive(given) if given else derived
        self._record = section.circuits[0] if section.circuits else None
        self._plain = not any(map(forks, section.nodes))
        self._has_bonds = any(bond.id in entered.plan.objects for bond in section.bonds)
        self._has_ends = any(end.id in entered.plan.objects for end in (*section.feeds, *section.relays))
        spans = (derived.graph.spans[span] for span in section.spans)
        around = {
            entered.sections.at(span.track, (span.from_m + span.to_m) / 2) for span in spans if not span.node
        }
        connections = (p for each in around for p in entered.cached(return_connections).get(each, ()))
        self._needs_return_rail = any(derived.sections.at(p.track, p.at_m) is section for p in connections)
        original = self._record and entered.plan.objects.get(self._record.id)
        self._stated_hz = self._stated(original) if isinstance(original, Circuit) else None

    def first(self, single_rail: bool | None = None) -> CircuitType:
        """The type with the least against it. Of equals, the rule set's usual one for such a section."""
        best: tuple[Drawbacks, CircuitType] | None = None
        for kind in self.all(single_rail):
            drawbacks = self.drawbacks(kind)
            if not any(drawbacks):
                return kind
            # A rare type is worth having for a sure reason, but not for an estimate.
            if (
                best is None
                or drawbacks[:-1] < best[0][:-1]
                or (drawbacks < best[0] and self._is_usual(kind))
            ):
                best = drawbacks, kind
        return best[1] if best else self._types[self._record.type if self._record else self._usual(True)]

    def all(self, single_rail: bool | None = None) -> list[CircuitType]:
        """The railway's types at any stated frequency: the usual two, those of their frequency, and the rest.

        None has a cab signal, which is for the drafter to ask for.
        """
        derived, types, hz = self._derived, self._types, self._stated_hz
        if single_rail is None:
            single_rail = self.suits_single_rail
        usual = [self._usual(single_rail), self._usual(not single_rail)]
        railways = tuple(f"{name.partition('-')[0]}-" for name in usual if "-" in name)
        others = [name for name in types if name in derived.rules.types or name.startswith(railways)]
        supply = types[usual[0]].frequencies_hz
        others.sort(
            key=lambda n: (types[n].frequencies_hz != supply, (types[n].rails == "double") == single_rail)
        )
        present = (
            [self._record.type] if self._record and hz is not None and self._record.type in types else []
        )
        return [
            kind
            for kind in (types[name] for name in dict.fromkeys((*usual, *others, *present)))
            if (hz is None or hz in kind.frequencies_hz)
            and (not kind.coding or kind.name in (*usual, *present))
        ]

    def drawbacks(self, kind: CircuitType) -> Drawbacks:
        derived, section, hz = self._derived, self._section, self.frequency_of(kind)
        grades = {grade for grade, *_ in against(derived, section, kind, self._area)}
        on_harmonic = self._under_ac and harmonic_at(derived, hz) is not None
        misfit = self._needs_return_rail if kind.rails == "double" else self._has_bonds
        uncentred = kind.feed_at == "centre" and not (self._plain and self._may_be_centre_fed())
        # Branches that lie in parallel have no one length.
        is_one_line = self._plain or derived.rules.series_bonding
        reach_m = section.length_m / (2 if kind.feed_at == "centre" else 1)
        return Drawbacks(
            "error" in grades or on_harmonic or misfit or uncentred,
            beyond_type(derived, section, kind, hz),
            is_one_line and reach_m > longest_by_rule_m(derived, kind),
            "warning" in grades,
            self._plain and not is_likely_to_work(derived, section, kind, hz, section.length_m),
        )

    @property
    def suits_single_rail(self) -> bool:
        """By its length, or since the traction return is connected to one of its rails."""
        rules = self._derived.rules
        # Double rail has little to spare with several relays, and single-rail branches lie in parallel.
        share = 1.0 if self._plain or rules.series_bonding else 1.5
        return self._needs_return_rail or self._section.length_m <= share * rules.longest_single_rail_m.value

    def frequency_of(self, kind: CircuitType) -> float:
        hz = self._stated_hz
        return hz if hz is not None and hz in kind.frequencies_hz else kind.frequencies_hz[0]

    @property
    def _area(self) -> str:
        return self._record.area if self._record else "automatic"

    @property
    def _under_ac(self) -> bool:
        return self._derived.plan.header.traction == "ac" and self._derived.sections.is_electrified(
            self._section
        )

    def _usual(self, single_rail: bool) -> str:
        name = self._derived.rules.usual_type(single_rail)
        return sister_at(name, self._stated_hz or 0.0, self._types) or name

    def _is_usual(self, kind: CircuitType) -> bool:
        return kind.name in (self._usual(True), self._usual(False))

    def _may_be_centre_fed(self) -> bool:
        return not self._has_ends or len(self._section.relays) > 1

    def _stated(self, record: Circuit) -> float | None:
        """An entered frequency. An import guesses a sister of the usual type if its file states one."""
        if record.frequency_hz is not None and "frequency_hz" not in record.guessed:
            return record.frequency_hz
        kind, rules = self._types.get(record.type), self._derived.rules
        usual = [rules.usual_type(single_rail) for single_rail in (True, False)]
        if kind is None or kind.name in usual:
            return None
        hz = kind.frequencies_hz[0]
        is_sister = any(sister_at(name, hz, self._types) == kind.name for name in usual)
        return hz if is_sister and not (self._under_ac and harmonic_at(self._derived, hz)) else None


def longest_by_rule_m(derived: Derived, kind: CircuitType, at_best: bool = True) -> float:
    """From the feed to a relay. `at_best`, any return conductor of the plan is taken to run alongside."""
    rule = type_rule(derived.plan, derived.rules, kind.name)
    if rule is None:
        return float("inf")
    relaxed_m = (
        rule.longest_with_return_conductor_m if at_best and derived.plan.all(ReturnConductor) else None
    )
    return relaxed_m or rule.longest_m or float("inf")


def revise_types(draft: Draft, given: Plan, within: Selection) -> None:
    """Chooses afresh each guessed type of `given` that has no equipment yet, or that cannot stay."""
    derived, types = draft.derived, circuit_types(draft.plan)
    chosen = selected_sections(derived, within)
    for section in (each for each in derived.sections.all if each in chosen and len(each.circuits) == 1):
        record = section.circuits[0]
        if "type" not in record.guessed or record.id not in given.objects:
            continue
        choice, present = TypeChoice(derived, section), types.get(record.type)
        if present is None or not (section.feeds or section.relays or record.settings):
            # A guess of single rail may follow from a rail that runs on past a boundary.
            runs_on = present and present.rails != "double" and any(j.rail != "both" for j in section.joints)
            retype(draft, section, choice.first(True if runs_on else None).name)
        elif any((now := choice.drawbacks(present))[:2]):
            best = choice.first(present.rails != "double")
            if choice.drawbacks(best)[:2] < now[:2]:
                retype(draft, section, best.name)
        elif not record.settings and _is_stuck_on_a_frequency(derived, section):
            retype(draft, section, choice.first(present.rails != "double").name)


def _is_stuck_on_a_frequency(derived: Derived, section: Section) -> bool:
    """Whether the next main works at the only frequency of its type, where mains must differ."""
    circuit = derived.circuits.of_section(section)
    if not (derived.rules.mains_differ_in_frequency and circuit and circuit.type and circuit.frequency_hz):
        return False
    beside = side_by_side(derived, circuit) if len(circuit.type.frequencies_hz) == 1 else ()
    return any(pair.other.frequency_hz == circuit.frequency_hz for pair in beside)


def change_types(draft: Draft, choices: Iterable[Choice]) -> None:
    """Gives circuits the types that the choices ask for."""
    sections = draft.derived.sections
    for place, name in _types_asked(choices):
        retype(draft, sections.at(*place), name)


def _types_asked(choices: Iterable[Choice]) -> Iterator[tuple[Heading, str]]:
    for choice in choices:
        if isinstance(choice, OtherType):
            yield choice.place, choice.type
        elif isinstance(choice, ExtraBoundary) and choice.type:
            yield from ((place, choice.type) for place in (choice.place, choice.place.turned()))


def retype(draft: Draft, section: Section, name: str) -> None:
    """Gives a section's circuit another type, as a guess. One type's settings do not suit another."""
    for circuit in (c for c in section.circuits if draft.get(Circuit, c.id).type != name):
        offered = circuit_types(draft.plan)[name].frequencies_hz
        entered_hz = "frequency_hz" not in circuit.guessed and circuit.frequency_hz in offered
        guessed = tuple(each for each in with_guesses(circuit, ["type"]) if each != "frequency_hz")
        hz = circuit.frequency_hz if entered_hz else None
        draft.change(circuit, type=name, settings={}, frequency_hz=hz, guessed=guessed)
        for end in (*section.feeds, *section.relays):
            draft.change(end, settings={})
