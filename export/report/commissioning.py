"""The commissioning sheet of a circuit: what the fitter does, what to expect, and blanks to fill in."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ...model.catalogue.keys import ATB_ON_A, COMMISSIONING_SHUNT_OHM, TEST_SHUNT_OHM
from ...model.core.kilometres import format_km
from ...model.core.messages import capitalised, joined, msg
from ...model.core.plan import natural_key
from ...model.core.records import Cabinet, Circuit, CircuitEnd, Point, Track
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.names import noun, rail_name
from ...model.topology.track_layout import merged_stretches
from ...solver.rating.rate import Rating
from ...solver.studies.failed_joint import Case
from ..drawing import stretch_points
from ..drawing.places import rail_point
from .crops import DrawingCrops
from .document import Banner, Part, Pictures, ReportHeading, ReportTable, ReportText
from .predictions import Prediction, Predictions, Range, ShuntTrial

_BLANK_MM, _ALL_BLANKS_MM = 6.0, 100.0
_OK_COLUMN = (msg("OK"), 4)
_CASES_IN_A_ROW = 3  # A pair of joints has as many: each alone, and both.

_Tags = Mapping[str, str]  # By the id of a feed, relay or joint: its short name on this sheet.


def sheet(
    derived: Derived, circuit: TrackCircuit, rating: Rating, predictions: Predictions, crops: DrawingCrops
) -> Iterator[Part]:
    """A picture of the circuit and four steps: clear track, test shunt, bridged joints and sign-off.

    The fewer rows it has, the more room each gives to write in.
    """
    parts = list(_steps(derived, circuit, rating, predictions, crops))
    rows = sum(len(part.rows) for part in parts if isinstance(part, ReportTable))
    row_mm = round(min(_ALL_BLANKS_MM / max(rows, 1), 2 * _BLANK_MM), 1)
    for part in parts:
        yield part._replace(row_mm=max(part.row_mm, row_mm)) if isinstance(part, ReportTable) else part


def _steps(
    derived: Derived, circuit: TrackCircuit, rating: Rating, predictions: Predictions, crops: DrawingCrops
) -> Iterator[Part]:
    yield ReportHeading(msg("Commissioning sheet: {circuit}", circuit=derived.names.of(circuit.record)), 1)
    prediction = predictions.of.get(circuit.record.id)
    if prediction is None or circuit.type is None:
        yield Banner(msg("UNRATED: no readings can be predicted"), rating.reasons, "bad")
        return
    if rating.verdict == "fail":
        yield Banner(msg("FAILS in the design: do not commission it as drawn"), rating.reasons[:1], "bad")
    elif rating.verdict == "marginal":
        yield Banner(msg("MARGINAL in the design"), rating.reasons[:1], "doubt")
    notes = (
        msg(
            "Ranges run from dry to wet ballast, with the supply within {tolerance} and all neighbouring "
            "feeds live. Metres count from the track's start, and left and right are as seen from there. "
            "The picture tags the places named below.",
            tolerance=rating.supply_range,
        ),
        msg("Read with the code held on.") if circuit.type.coding or circuit.type.coded else "",
        msg("Pick-up and drop-away are those at the local voltage as set.")
        if circuit.type.response == "phase"
        else "",
        msg("The ranges rest on assumed values.") if rating.assumed else "",
    )
    yield ReportText(joined(notes), "muted")
    unit, tags = circuit.type.level_unit, _tags(circuit, prediction)
    stretches = merged_stretches(derived.graph.spans[span].stretch() for span in circuit.section.spans)
    yield Pictures([crops.of_circuit(stretches, list(_tagged_points(derived, circuit, prediction, tags)))])
    yield ReportHeading(msg("1. Track clear: every relay must be up"), 2)
    yield from _clear_step(derived, circuit, prediction, unit, tags)
    yield from _shunt_step(derived, circuit, rating, prediction, unit, tags)
    yield ReportHeading(msg("3. Bridge the joints, one case at a time, with the track clear"), 2)
    if prediction.cases:
        yield _bridge_table(derived, circuit, prediction, predictions, tags)
    else:
        yield ReportText(msg("It has no joint to bridge."))
    heading = msg("4. Remove the shunt and every bridge, and see that all relays are up again")
    titles = (msg("Weather and ballast"), msg("Instrument"), msg("Tested by"), msg("Date"), msg("Signature"))
    sign_off = ReportTable([(title, 20) for title in titles], [[""] * len(titles)], 9)
    yield from (ReportHeading(heading, 2), sign_off)


def _tags(circuit: TrackCircuit, prediction: Prediction) -> _Tags:
    """A joint that has no name gets a number, after those of the test shunt's places."""
    tags: dict[str, str] = {}
    for ends in (circuit.feeds, circuit.relays):
        for number, end in enumerate(ends, 1):
            tags[end.id] = joined((noun(end), str(number))) if len(ends) > 1 else noun(end)
    joints = {gap.joint.id: gap.joint for case in prediction.cases for gap in case}
    tags |= {key: joint.name for key, joint in joints.items() if joint.name}
    unnamed = (key for key, joint in joints.items() if not joint.name)
    return tags | {key: f"#{number}" for number, key in enumerate(unnamed, len(prediction.shunts) + 1)}


def _tagged_points(
    derived: Derived, circuit: TrackCircuit, prediction: Prediction, tags: _Tags
) -> Iterator[tuple[str, Point]]:
    """What the tables call each place, and where it is drawn."""
    for number, trial in enumerate(prediction.shunts, 1):
        yield f"#{number}", stretch_points(derived, trial.place)[0]
    for end in (*circuit.feeds, *circuit.relays):
        yield tags[end.id], rail_point(derived.geometry, end.track, end.at_m)
    for joint in {gap.joint.id: gap.joint for case in prediction.cases for gap in case}.values():
        yield tags[joint.id], rail_point(derived.geometry, joint.track, joint.at_m, joint.rails[0])


def _place_cells(derived: Derived, track_id: str, at_m: float) -> tuple[str, str, str]:
    """The track, the metres along it, and the kilometrage if its line has one."""
    track = derived.plan.objects.get(track_id)
    if not isinstance(track, Track):
        return msg("curve of {slip}", slip=derived.names.of(track_id.partition("#")[0])), f"{at_m:.1f}", "–"
    km = derived.positions.kilometrage(track_id, at_m)
    return track.name or derived.names.of(track), f"{at_m:.1f}", "–" if km is None else format_km(km, ".")


def _place(derived: Derived, track_id: str, at_m: float) -> str:
    _, metres, km = _place_cells(derived, track_id, at_m)
    return joined((derived.names.of(track_id), f"{metres} m", "" if km == "–" else f"km {km}"), ", ")


def _end_cell(derived: Derived, end: CircuitEnd, tags: _Tags) -> str:
    cabinet = derived.plan.objects.get(end.cabinet or "")
    where = joined((tags[end.id], _place(derived, end.track, end.at_m)), ": ")
    return joined((where, derived.names.of(cabinet) if isinstance(cabinet, Cabinet) else ""), "; ")


def _range_text(readings: Range, unit: str = "") -> str:
    """Rounded outwards to three figures, so that no good reading falls outside."""
    size = max(map(abs, readings))
    if not math.isfinite(sum(readings)):
        return msg("not judged")
    digits = min(max(2 - math.floor(math.log10(size)), 0), 4) if size else 3
    steps = math.floor(readings[0] * 10**digits), math.ceil(readings[1] * 10**digits)
    low, high = (f"{step / 10**digits:.{digits}f}" for step in steps)
    return joined((msg("{low} to {high}", low=low, high=high), unit))


def _flagged_if_low(reading: str, enough: bool) -> ReportText:
    return ReportText(reading) if enough else ReportText(msg("{reading}: TOO LOW", reading=reading), "bad")


def _clear_step(
    derived: Derived, circuit: TrackCircuit, prediction: Prediction, unit: str, tags: _Tags
) -> Iterator[Part]:
    """A row for each end, in which each expected reading is followed by a blank."""
    feed_v, *relay_v = prediction.rail_v
    has_current = unit != "A"  # Or else the level is the current.
    blank = (msg("Measured"), 8)
    columns = [(msg("At"), 27), (msg("Voltage on the rails"), 13), blank]
    columns += [(msg("Current in the relay"), 14), blank] * has_current
    columns += [(msg("Relay level"), 19), blank, _OK_COLUMN]
    feed = [_end_cell(derived, circuit.feeds[0], tags), _range_text(feed_v, "V"), ""]
    rows: list[list[str | ReportText]] = [[*feed, *["–"] * (len(columns) - 4), ""]]
    for index, (relay, model) in enumerate(zip(circuit.relays, prediction.models, strict=True)):
        levels = prediction.levels[index]
        level = msg("{range}; picks up at {level:.3g}", range=_range_text(levels, unit), level=model.pick_up)
        rows.append([_end_cell(derived, relay, tags), _range_text(relay_v[index], "V"), ""])
        rows[-1] += [_range_text(prediction.coil_a[index], "A"), ""] * has_current
        rows[-1] += [_flagged_if_low(level, levels[0] >= model.pick_up), "", ""]
    yield ReportTable(columns, rows, _BLANK_MM)
    if prediction.cab_signal:
        least = min(float(p.on[..., p.approach.judged].min()) for p in prediction.cab_signal)
        limit = prediction.values[ATB_ON_A]
        text = msg(
            "{least:.1f} A or more; {limit:g} A is needed", least=math.floor(least * 10) / 10, limit=limit
        )
        expected = _flagged_if_low(text, least >= limit)
        columns = [(msg("Cab signal in each rail"), 40), (msg("Expected"), 49), blank, _OK_COLUMN]
        yield ReportTable(columns, [(msg("Under a first axle, anywhere"), expected, "", "")], _BLANK_MM)


def _shunt_step(
    derived: Derived, circuit: TrackCircuit, rating: Rating, prediction: Prediction, unit: str, tags: _Tags
) -> Iterator[Part]:
    values = prediction.values
    yield ReportHeading(msg("2. Test shunt of {ohm:g} Ω across both rails", ohm=values[TEST_SHUNT_OHM]), 2)
    levels = {
        tags[r.id]: f"{m.drop_away:.3g}" for r, m in zip(circuit.relays, prediction.models, strict=True)
    }
    each = (
        set(levels.values())
        if len(set(levels.values())) == 1
        else (msg("{level} for {relay}", level=level, relay=tag) for tag, level in levels.items())
    )
    expected = msg("Expected, in {unit} (drops at {levels})", unit=unit, levels=joined(each, "; "))
    columns = (
        (msg("Track"), 18),
        (msg("Metres"), 6),
        ("km", 6),
        (msg("Place"), 13),
        (expected, 42),
        (msg("Measured"), 11),
        _OK_COLUMN,
    )
    rows = [
        (
            *_place_cells(derived, *trial.place[:2]),
            joined((f"#{number}:", trial.reason)),
            _shunted(circuit, prediction, trial, tags),
            "",
            "",
        )
        for number, trial in enumerate(prediction.shunts, 1)
    ]
    yield ReportTable(columns, rows, _BLANK_MM)
    if ohm := values.get(COMMISSIONING_SHUNT_OHM):
        test = next(test for test in rating.tests if test.key == "commissioning")
        expected = ReportText(joined(test.remarks), "doubt") if test.remarks else msg("The relay stays up.")
        columns = (
            (msg("NS's second shunt"), 45),
            (msg("Expected in dry ballast"), 37),
            (msg("Seen"), 13),
            _OK_COLUMN,
        )
        yield ReportTable(columns, [(joined((f"{ohm:g} Ω", test.where)), expected, "", "")], _BLANK_MM)


def _shunted(circuit: TrackCircuit, prediction: Prediction, trial: ShuntTrial, tags: _Tags) -> ReportText:
    relays = list(zip(circuit.relays, prediction.models, trial.levels, strict=True))
    down = [(relay, model, level) for relay, model, level in relays if level[1] <= model.drop_away]
    each = (
        msg("{relay} reads {range}", relay=tags[relay.id], range=_range_text(level))
        for relay, _, level in down or relays
    )
    readings = joined(each, "; ")
    if not trial.drops and trial.detected:
        return ReportText(msg("MAY NOT DROP: {relays}", relays=readings), "bad")
    if not trial.drops:
        return ReportText(msg("DEAD TRACK, no drop: {relays}", relays=readings), "bad")
    if down:
        return ReportText(msg("Must drop: {relays}", relays=readings))
    return ReportText(msg("At least one must drop: {relays}", relays=readings))


def _bridge_table(
    derived: Derived, circuit: TrackCircuit, prediction: Prediction, predictions: Predictions, tags: _Tags
) -> ReportTable:
    """A row for each joint or staggered pair, with its cases side by side."""
    groups: list[list[Case]] = []
    for case in prediction.cases:
        joints = {gap.joint.id for gap in case}
        related = [group for group in groups if joints & {gap.joint.id for each in group for gap in each}]
        groups = [group for group in groups if group not in related]
        groups.append([*(each for group in related for each in group), case])
    across = min(max(map(len, groups)), _CASES_IN_A_ROW)
    rows: list[list[str | ReportText]] = []
    for group in groups:
        joints = {gap.joint.id: gap.joint for case in group for gap in case}.values()
        places = joined((joined((tags[j.id], _place(derived, j.track, j.at_m)), ": ") for j in joints), "; ")
        for start in range(0, len(group), across):
            rows.append([places])
            for case in group[start : start + across]:
                text, tone, _ = _dropping(derived, circuit, case, predictions, tags)
                bridged = capitalised(_bridged(case, tags if len(joints) > 1 else {}))
                rows[-1] += [
                    ReportText(msg("{bridged}. {expected}", bridged=bridged, expected=text), tone),
                    "",
                ]
            rows[-1] += ["–"] * (1 + 2 * across - len(rows[-1]))
    columns = [(msg("Joint"), 23), *[(msg("Bridge, and what to expect"), 66 / across), _OK_COLUMN] * across]
    return ReportTable(columns, rows, _BLANK_MM)


def _bridged(case: Case, tags: _Tags) -> str:
    """Its rails. With `tags` it names the joints too."""
    if len({gap.joint.id for gap in case}) > 1:
        first, second = _bridged(case[:1], tags), _bridged(case[1:], tags)
        return msg("{first} together with {second}", first=first, second=second)
    gap, *others = case
    return joined((tags.get(gap.joint.id, ""), msg("both rails") if others else rail_name(gap.rail)), ", ")


def _dropping(
    derived: Derived, own: TrackCircuit, case: Case, predictions: Predictions, tags: _Tags
) -> ReportText:
    """Which relays must drop with these joints bridged. They may be those of other circuits."""

    def name_of(record: CircuitEnd | Circuit) -> str:
        if record in own.relays and len(own.relays) > 1:
            return tags[record.id]
        return derived.names.of(record)

    by_circuit = sorted(predictions.drop_ratios[case].items(), key=lambda item: natural_key(item[0].name))
    by_relay = [pair for circuit, ratios in by_circuit for pair in zip(circuit.relays, ratios.T, strict=True)]
    certain: list[str] = []
    for circuit, ratios in by_circuit:
        down = [relay for relay, ratio in zip(circuit.relays, ratios.T, strict=True) if ratio.max() <= 1]
        if len(down) == len(circuit.relays) > 1:
            certain.append(msg("every relay of {circuit}", circuit=name_of(circuit.record)))
        elif len(down) == len(circuit.relays) == 1:
            certain.append(msg("the relay of {circuit}", circuit=name_of(circuit.record)))
        else:
            certain += map(name_of, down)
    if certain:
        return ReportText(msg("Must drop: {relays}", relays=joined(certain, ", ")))
    if np.min([ratio for _, ratio in by_relay], axis=0).max() <= 1:
        possible = (name_of(relay) for relay, ratio in by_relay if ratio.min() <= 1)
        return ReportText(msg("At least one must drop: {relays}", relays=joined(possible, ", ")))
    sides = (derived.circuits.of_span(span) for gap in case for span in (gap.span_before, gap.span_after))
    if unrated := [c.record for c in sides if c and c.record.id not in predictions.of]:
        return ReportText(msg("Not judged: {circuit} is unrated.", circuit=name_of(unrated[0])), "bad")
    return ReportText(msg("No relay is sure to drop: measure the insulation instead."), "doubt")
