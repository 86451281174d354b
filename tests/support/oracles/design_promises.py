"""What design promises of any plan, judged from the plans alone. Each broken promise is (kind, text)."""

from collections import Counter

from msgspec.structs import asdict
from twinrail.model.core.records import Wire
from twinrail.model.records import Circuit, CircuitEnd, Feed, Record
from twinrail.model.topology.derived import derive
from twinrail.solver import rate

from support.oracles.forced import errors_of, sections_of


def changed_records(given, designed):
    """Guesses may be revised, and blanks filled in. A circuit in fault may have its feed reversed."""
    for name, value in asdict(given.header).items():
        if (
            name not in ("next_id", "numbers", *given.header.guessed)
            and getattr(designed.header, name) != value
        ):
            yield "changed header", name
    before = derive(given)
    in_fault = {key for finding in errors_of(given) if finding.rule == "polarity" for key in finding.objects}
    for old in given.all(Record):
        new = designed.objects.get(old.id)
        if type(new) is not type(old):
            yield "deleted record", repr(old)
            continue
        free = {"guessed", *old.guessed}
        if not set(new.guessed) <= set(old.guessed) | {f for f, v in asdict(old).items() if v is None}:
            yield "entered value marked as a guess", f"{old!r} -> {new!r}"
        if isinstance(old, Circuit):
            free |= {"settings"} | ({"frequency_hz"} if old.frequency_hz is None else set())
        if isinstance(old, CircuitEnd):
            free |= {"settings", "cable_mm2"} | ({"cabinet", "cable_m"} if old.cabinet is None else set())
        if isinstance(old, Wire) and not old.doubled:
            free.add("doubled")
        if isinstance(old, Feed):
            circuit = before.circuits.of_section(before.sections.at(old.track, old.at_m))
            if circuit is None or circuit.invalid_reason or circuit.record.id in in_fault:
                free.add("plus")
        for name, value in asdict(old).items():
            if name not in free and getattr(new, name) != value:
                yield f"changed {type(old).__name__}.{name}", f"{old.id}: {value!r} -> {getattr(new, name)!r}"


def shared_names(given, designed):
    """Names that read alike, unless the user entered them all."""

    def spoken(circuit):
        return " ".join(circuit.name.casefold().split())

    entered = Counter(spoken(circuit) for circuit in given.all(Circuit) if "name" not in circuit.guessed)
    for name, count in Counter(map(spoken, designed.all(Circuit))).items():
        if count > max(entered[name], 1):
            yield "shared name", name


def second_run_changes(designed, again):
    keys = sorted(designed.objects.keys() | again.objects.keys())
    changed = [key for key in keys if designed.objects.get(key) != again.objects.get(key)]
    if changed or designed.header != again.header:
        first = [(designed.objects.get(key), again.objects.get(key)) for key in changed[:1]]
        yield "second run differs", f"{changed} {first}"


def unexplained(given, report):
    """Each error, and each circuit that fails or is unrated, needs a conflict that names what was entered."""
    after = derive(report.plan)
    grounded = [c for c in report.conflicts if any(key in given.objects for key in c.objects)]
    own = {key for conflict in report.conflicts if conflict.own_choice for key in conflict.objects}
    named = {key for conflict in report.conflicts for key in conflict.objects}
    blamed = {key for conflict in grounded for key in conflict.objects}
    where = sections_of(after, blamed)
    for rating in rate(report.plan):
        if rating.circuit_id in own:
            yield "fail by its own choice", f"{rating.name} ({rating.circuit_id}): {rating.reasons[:1]}"
        elif rating.verdict in ("fail", "unrated") and rating.circuit_id not in blamed:
            lack = "a conflict that names nothing entered" if rating.circuit_id in named else "no conflict"
            name = report.plan.get(Circuit, rating.circuit_id).name
            yield f"{rating.verdict} with {lack}", f"{name} ({rating.circuit_id}): {rating.reasons[:1]}"
    for finding in errors_of(report.plan):
        if blamed.isdisjoint(finding.objects) and not where & sections_of(after, (), finding.stretches):
            yield f"no conflict for {finding.rule}", f"{finding.message} {finding.objects}"
