"""The commissioning sheet of a circuit: what the fitter does, what to expect, and blanks to fill in."""

import math
from collections.abc import Iterator

import numpy as np

from ...model.core.kilometres import format_km
from ...model.core.plan import natural_key
from ...model.core.records import Cabinet, CircuitEnd, Point, Record, Track, describe
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import merged_stretches
from ...solver.rating.rate import Rating
from ...solver.studies.failed_joint import Case
from ..drawing import stretch_points
from ..drawing.places import rail_point
from .crops import DrawingCrops
from .document import Banner, Part, Pictures, ReportHeading, ReportTable, ReportText, Together
from .predictions import Prediction, Predictions, Range, ShuntTrial

_BLANK_MM = 6.5


def sheet(
    derived: Derived, circuit: TrackCircuit, rating: Rating, predictions: Predictions, crops: DrawingCrops
) -> Iterator[Part]:
    yield ReportHeading(f"Commissioning sheet: {circuit.name}", 1)
    found = predictions.of.get(circuit.record.id)
    if found is None or circuit.type is None:
        yield Banner("UNRATED: no readings can be predicted", rating.reasons, "bad")
        return
    if rating.verdict == "fail":
        yield Banner("FAILS in the design: do not commission it as drawn", rating.reasons[:1], "bad")
    elif rating.verdict == "marginal":
        yield Banner("MARGINAL in the design", rating.reasons[:1], "doubt")
    unit, values = circuit.type.level_unit, found.values
    yield ReportText(
        f"Ranges run from dry to wet ballast, with the supply within {rating.supply_range} and "
        "all neighbouring feeds live. Metres count from the track's start, and left and right are as seen "
        "from there. The picture tags the places named below."
        + (" Read with the code held on." if circuit.type.coding or circuit.type.coded else "")
        + (" The ranges rest on assumed values." if rating.assumed else ""),
        "muted",
    )
    stretches = merged_stretches(derived.graph.spans[span].stretch() for span in circuit.section.spans)
    yield Pictures([crops.of_circuit(stretches, list(_tags(derived, circuit, found)))])
    yield ReportHeading("1. Track clear: every relay must be up", 2)
    columns = (("At", 36), ("Read", 18), ("Expected", 28), ("Measured", 13), ("OK", 5))
    yield ReportTable(columns, list(_clear_rows(derived, circuit, found, unit)), _BLANK_MM)
    yield ReportHeading(f"2. Test shunt of {values['test_shunt_ohm']:g} Ω across both rails", 2)
    columns = (
        ("Track", 11),
        ("Metres", 9),
        ("km", 9),
        ("Place", 16),
        ("Expected", 37),
        ("Measured", 13),
        ("OK", 5),
    )
    rows = [
        (*place(derived, *t.place[:2]), f"#{n}: {t.why}", _shunted(circuit, found, t, unit), "", "")
        for n, t in enumerate(found.shunts, 1)
    ]
    yield ReportTable(columns, rows, _BLANK_MM)
    if ohm := values.get("commissioning_shunt_ohm"):
        test = next(test for test in rating.tests if test.key == "commissioning")
        expected = ReportText(" ".join(test.remarks), "doubt") if test.remarks else "The relay stays up."
        columns = (("NS's second shunt", 45), ("Expected in dry ballast", 37), ("Seen", 13), ("OK", 5))
        yield ReportTable(columns, [(f"{ohm:g} Ω {test.where}", expected, "", "")], _BLANK_MM)
    yield ReportHeading("3. Bridge the joints, one line at a time, with the track clear", 2)
    if found.cases:
        columns = (("Bridge", 45), ("Expected", 37), ("Dropped", 13), ("OK", 5))
        rows = [
            (_bridge(derived, case), _dropping(derived, case, predictions), "", "") for case in found.cases
        ]
        yield ReportTable(columns, rows, _BLANK_MM)
    else:
        yield ReportText("It has no joint to bridge.")
    titles = ("Weather and ballast", "Instrument", "Tested by", "Date", "Signature")
    yield Together(
        [
            ReportHeading("4. Remove the shunt and every bridge, and see that all relays are up again", 2),
            ReportTable([(title, 20) for title in titles], [[""] * len(titles)], 12),
        ]
    )


def _tags(derived: Derived, circuit: TrackCircuit, found: Prediction) -> Iterator[tuple[str, Point]]:
    """What the tables call each place, and where it is drawn."""
    for number, trial in enumerate(found.shunts, 1):
        yield f"#{number}", stretch_points(derived, trial.place)[0]
    for end in (*circuit.feeds, *circuit.relays):
        yield end.id, rail_point(derived.geometry, end.track, end.at_m)
    for joint in {gap.joint.id: gap.joint for case in found.cases for gap in case}.values():
        yield joint.name or joint.id, rail_point(derived.geometry, joint.track, joint.at_m, joint.rails[0])


def place(derived: Derived, track_id: str, at_m: float) -> tuple[str, str, str]:
    """The track, the metres along it, and the kilometrage if its line has one."""
    track = derived.plan.objects.get(track_id)
    if not isinstance(track, Track):
        return (
            f"curve of {describe(derived.plan.get(Record, track_id.partition('#')[0]))}",
            f"{at_m:.1f}",
            "–",
        )
    km = derived.positions.kilometrage(track_id, at_m)
    return track.name or track.id, f"{at_m:.1f}", "–" if km is None else format_km(km, ".")


def _at(derived: Derived, track_id: str, at_m: float) -> str:
    track, metres, km = place(derived, track_id, at_m)
    return f"track {track}, {metres} m" + ("" if km == "–" else f", km {km}")


def end_name(derived: Derived, end: CircuitEnd) -> str:
    cabinet = derived.plan.objects.get(end.cabinet or "")
    housed = f"; {describe(cabinet)}" if isinstance(cabinet, Cabinet) else ""
    return f"{describe(end)}: {_at(derived, end.track, end.at_m)}{housed}"


def _span(found: Range, unit: str) -> str:
    """Rounded outwards to three figures, so that no good reading falls outside."""
    size = max(map(abs, found))
    if not math.isfinite(sum(found)):
        return "not judged"
    digits = min(max(2 - math.floor(math.log10(size)), 0), 4) if size else 3
    low, high = math.floor(found[0] * 10**digits), math.ceil(found[1] * 10**digits)
    return f"{low / 10**digits:.{digits}f} to {high / 10**digits:.{digits}f} {unit}"


def _clear_rows(
    derived: Derived, circuit: TrackCircuit, found: Prediction, unit: str
) -> Iterator[tuple[str | ReportText, ...]]:
    yield end_name(derived, circuit.feeds[0]), "Voltage on the rails", _span(found.rail_v[0], "V"), "", ""
    for index, (relay, model) in enumerate(zip(circuit.relays, found.models, strict=True)):
        yield end_name(derived, relay), "Voltage on the rails", _span(found.rail_v[index + 1], "V"), "", ""
        if unit != "A":
            yield describe(relay), "Current in the relay", _span(found.coil_a[index], "A"), "", ""
        weak = not found.levels[index][0] >= model.pick_up
        level = f"{_span(found.levels[index], unit)}; picks up at {model.pick_up:.3g}"
        yield (
            describe(relay),
            "Relay level",
            ReportText(f"{level}: TOO LOW", "bad") if weak else level,
            "",
            "",
        )
    if found.cab_signal:
        least = min(float(p.on[..., p.approach.judged].min()) for p in found.cab_signal)
        limit = found.values["atb_on_a"]
        text = f"{math.floor(least * 10) / 10:.1f} A or more; {limit:g} A is needed"
        expected = text if least >= limit else ReportText(f"{text}: TOO LOW", "bad")
        yield "Under a first axle, anywhere", "Cab signal in each rail", expected, "", ""


def _shunted(circuit: TrackCircuit, found: Prediction, trial: ShuntTrial, unit: str) -> ReportText:
    relays = list(zip(circuit.relays, found.models, trial.levels, strict=True))
    down = [entry for entry in relays if entry[2][1] <= entry[1].drop_away]
    readings = "; ".join(
        f"{describe(relay)} reads {_span(level, unit)} (drops at {model.drop_away:.3g})"
        for relay, model, level in down or relays
    )
    if not trial.drops:
        return ReportText(f"{'MAY NOT DROP' if trial.detected else 'DEAD TRACK, no drop'}: {readings}", "bad")
    return ReportText(f"{'Must drop' if down else 'At least one must drop'}: {readings}")


def _bridge(derived: Derived, case: Case) -> str:
    if len({gap.joint.id for gap in case}) == 1:
        joint, rail = case[0].joint, case[0].rail
        rails = "both rails" if len(case) > 1 else f"{rail} rail"
        return f"{describe(joint)}, {rails}: {_at(derived, joint.track, joint.at_m)}"
    return " together with ".join(_bridge(derived, (gap,)) for gap in case)


def _dropping(derived: Derived, case: Case, predictions: Predictions) -> ReportText:
    seen = sorted(predictions.drop_ratios[case].items(), key=lambda item: natural_key(item[0].name))
    shares = {
        f"{describe(relay)} of {circuit.name}": drop_ratios[:, index]
        for circuit, drop_ratios in seen
        for index, relay in enumerate(circuit.relays)
    }
    sure = []
    for circuit, drop_ratios in seen:
        down = [
            describe(r) for r, share in zip(circuit.relays, drop_ratios.T, strict=True) if share.max() <= 1
        ]
        if down:
            which = "every relay" if len(down) == len(circuit.relays) > 1 else " and ".join(down)
            sure.append(f"{which} of {circuit.name}")
    if sure:
        return ReportText(f"Must drop: {', '.join(sure)}")
    if np.min(list(shares.values()), axis=0).max() <= 1:
        some = (name for name, share in shares.items() if share.min() <= 1)
        return ReportText(f"At least one must drop: {', '.join(some)}")
    near = (derived.circuits.of_span(span) for gap in case for span in (gap.span_before, gap.span_after))
    if unrated := [c.name for c in near if c and c.record.id not in predictions.of]:
        return ReportText(f"Not judged: {unrated[0]} is unrated.", "bad")
    return ReportText("No relay is sure to drop: measure the insulation instead.", "doubt")
