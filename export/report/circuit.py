"""One circuit's page of a report: its verdict, tests, settings, plots, assumed values and wiring."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...model.catalogue import CircuitType, track_data
from ...model.catalogue.keys import ATB_ON_A, DROP_AWAY, LOCAL_V, PICK_UP, RATED_LOCAL_V
from ...model.catalogue.titles import value_title
from ...model.core.messages import capitalised, joined, msg, msg_data, render
from ...model.core.records import CircuitEnd, Feed
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.names import Names
from ...solver.rating.judgement import rating_basis, status_text, unjudged_tests
from ...solver.rating.rate import Rating
from ...solver.studies.outcome import StudyResult, margin_text
from ..schedules.cabinet import parts_list, under_traction
from ..wiring.across import wiring_rows
from ..wiring.diagram import WiringStage, supply_name, wiring_stages
from . import terms
from .document import WIDTH_MM, Banner, Part, Pictures, ReportHeading, ReportPicture, ReportTable, ReportText
from .pictures import Curve, plot
from .predictions import Prediction


def chapter(
    derived: Derived, circuit: TrackCircuit, rating: Rating, prediction: Prediction | None, language: str
) -> Iterator[Part]:
    """`prediction` is None for an unrated circuit. The texts in its pictures are in `language`."""
    kind, name = circuit.type, derived.names.of(circuit.record)
    heading = msg("Circuit {name}", name=name) if circuit.name else capitalised(name)
    yield ReportHeading(heading, 1, f"circuit-{circuit.record.id}")
    title, supply = msg_data(kind.title) if kind else msg("Unknown type"), supply_name(circuit)
    yield ReportText(
        msg(
            "{title} ({type}); {length_m:.0f} m of track.",
            title=title if supply in title else joined((title, supply), ", "),
            type=circuit.record.type,
            length_m=circuit.section.length_m,
        )
    )
    yield _banner(rating)
    if rating.verdict != "unrated":
        yield from _tests(rating)
    if kind is None:
        return
    traction = under_traction(derived, circuit)
    stages = wiring_stages(circuit, derived.names, traction, language)
    rows = [*_settings(derived.names, circuit, kind), *_parts(derived.names, circuit, traction, stages)]
    if rating.assumed:
        rows.append((msg("Assumed values"), joined(_assumed(kind, rating), "; ")))
    if prediction:
        rows += _thresholds(derived.names, circuit, kind, prediction)
    yield ReportTable(((msg("Settings and parts"), 26), (msg("Value"), 74)), rows)
    if prediction:
        yield Pictures(list(_plots(prediction, kind, language)))
    for drawing, height in wiring_rows(stages, WIDTH_MM):
        yield Pictures([ReportPicture(render(msg("Wiring"), language), WIDTH_MM, height, drawing)])


def _banner(rating: Rating) -> Banner:
    (title, tone, _), lines = terms.STATUSES[rating.verdict], list(rating.reasons)
    unjudged = [test.title for test in unjudged_tests(rating)]
    if rating.verdict == "pass":
        title = msg("PASS in the tests that were judged") if unjudged else msg("PASS")
    if rating.verdict != "unrated":
        lines += (msg("Caution: {text}", text=caution) for caution in rating.cautions)
        if unjudged:
            lines.append(msg("Could not be judged: {tests}.", tests=joined(unjudged, ", ")))
        if rating.assumed:
            lines.append(msg("It rests on the assumed values listed below."))
    return Banner(title, lines, tone)


def _tests(rating: Rating) -> Iterator[Part]:
    """Those that do not apply share the last row. One that applies and is not judged keeps its own."""
    columns = (
        (msg("Test"), 16),
        (msg("Result"), 11),
        (msg("Margin"), 6),
        (msg("Worst place and conditions; remarks"), 67),
    )
    idle = [test for test in rating.tests if status_text(test) == "does not apply"]
    rows = [_test_row(test, rating) for test in rating.tests if test not in idle]
    if idle:
        why = joined(joined((test.title, joined(test.remarks)), ": ") for test in idle)
        rows.append(
            (
                ReportText(msg("Other tests"), "muted"),
                terms.STATUSES["does not apply"],
                "–",
                ReportText(why, "muted"),
            )
        )
    yield ReportTable(columns, rows)
    in_table = {remark for test in rating.tests for remark in test.remarks}
    if notes := [*(note for note in rating.notes if note not in in_table), *rating_basis([rating])]:
        yield ReportText(joined(notes), "muted")


def _test_row(test: StudyResult, rating: Rating) -> tuple[str | ReportText, ...]:
    status, tone, _ = terms.STATUSES[status_text(test)]
    if test.concern:
        status = msg("{status} ({concern})", status=status, concern=terms.CONCERNS[test.concern])
    sentences: list[str] = [joined((capitalised(test.worst_case), "."), "")] if test.worst_case else []
    sentences += (remark for remark in test.remarks if remark not in rating.reasons)
    if test.advisory and test.margin is not None:
        sentences.append(msg("It does not affect the verdict."))
    margin = "–" if test.margin is None else margin_text(test.margin)
    return test.title, ReportText(status, tone), margin, joined(sentences)


def _settings(names: Names, circuit: TrackCircuit, kind: CircuitType) -> Iterator[tuple[str, str]]:
    """The circuit's, by where they come from. Then those that the plan gives for one end."""
    entered, known = circuit.record.settings, {**kind.values, **kind.settings}

    def given(name: str, value: float) -> str:
        return joined((value_title(kind, name), f"{value:g} {known[name].unit}".strip()), ": ")

    by_source: dict[str, list[str]] = defaultdict(list)
    for name in (
        *(name for name in kind.settings if name in entered),
        *sorted(entered.keys() & kind.values.keys()),
    ):
        by_source[msg("Set in the plan")].append(given(name, entered[name]))
    for name, setting in kind.settings.items():
        if name not in entered:
            by_source[capitalised(terms.DEFAULTS[setting.standing])].append(given(name, setting.default))
    yield from ((source, joined(texts, "; ")) for source, texts in by_source.items())
    for end in (*circuit.feeds, *circuit.relays):
        texts = [given(name, end.settings[name]) for name in sorted(end.settings.keys() & known.keys())]
        if isinstance(end, Feed):
            texts.append(joined((msg("Positive rail"), terms.SIDES[end.plus]), ": "))
        if texts:
            yield capitalised(names.of(end)), joined(texts, "; ")


def _parts(
    names: Names, circuit: TrackCircuit, traction: bool, stages: Sequence[WiringStage]
) -> Iterator[tuple[str, str]]:
    """Those that the wiring diagram gives only a value for. Relays that are alike share a row."""
    named = [stage.item for stage in stages]
    for ends in (circuit.feeds, circuit.relays):
        unnamed = ([item for item in parts_list(circuit, end, traction) if item not in named] for end in ends)
        lists = [joined((replace(item, value=None).text for item in items), "; ") for items in unnamed]
        if ends is circuit.relays and len(ends) > 1 and len(set(lists)) == 1:
            yield msg("Parts for each relay"), lists[0]
        else:
            yield from (
                (msg("Parts for {end}", end=_short_name(names, end, ends)), text)
                for end, text in zip(ends, lists, strict=True)
                if text
            )


def _short_name(names: Names, end: CircuitEnd, ends: Sequence[CircuitEnd]) -> str:
    if len(ends) > 1:
        return names.of(end)
    return msg("the feed") if isinstance(end, Feed) else msg("the relay")


def _thresholds(
    names: Names, circuit: TrackCircuit, kind: CircuitType, prediction: Prediction
) -> Iterator[tuple[str, str]]:
    """A vane relay's levels are stated for its rated local voltage, and scale with the one that is set."""
    relays: dict[str, list[CircuitEnd]] = defaultdict(list)
    for relay, model in zip(circuit.relays, prediction.models, strict=True):
        values = kind.resolve(circuit.record.settings, relay.settings)
        if not math.isclose(model.pick_up, values[PICK_UP]):
            text = msg(
                "At the local voltage of {volts:g} V, pick-up is {pick_up:.3g} and drop-away {drop_away:.3g} "
                "{unit}. The tests, the plots and the commissioning sheet use these. The rated levels, "
                "{rated_pick_up:.3g} and {rated_drop_away:.3g}, are for {rated_volts:g} V.",
                volts=values[LOCAL_V],
                pick_up=model.pick_up,
                drop_away=model.drop_away,
                unit=kind.level_unit,
                rated_pick_up=values[PICK_UP],
                rated_drop_away=values[DROP_AWAY],
                rated_volts=values[RATED_LOCAL_V],
            )
            relays[text].append(relay)
    for text, each in relays.items():
        which = joined(map(names.of, each), ", ")
        yield (
            msg("Relay levels")
            if len(each) == len(circuit.relays)
            else msg("Levels of {relays}", relays=which),
            text,
        )


def _assumed(kind: CircuitType, rating: Rating) -> Iterator[str]:
    values = {name: (q.value, q.unit) for name, q in {**track_data().values, **kind.values}.items()}
    values |= {name: (setting.default, setting.unit) for name, setting in kind.settings.items()}
    for name, title in zip(rating.assumed, rating.assumed_titles, strict=True):
        yield joined((title, "{:g} {}".format(*values[name]).strip()), ": ") if name in values else title


def _plots(prediction: Prediction, kind: CircuitType, language: str) -> Iterator[ReportPicture]:
    count = 1 + bool(prediction.ballast) + bool(prediction.cab_signal)
    width = WIDTH_MM / max(count, 2) - 2
    relay, from_feed = prediction.models[0], msg("From the feed (m)")
    limits = ((msg("pick-up"), relay.pick_up), (msg("drop-away"), relay.drop_away))
    quantity = msg("Weakest relay") if len(prediction.models) > 1 else msg("Relay level")
    level = joined((quantity, f"({kind.level_unit})"))
    curves = [Curve(msg("to {end}", end=end), metres, levels) for end, metres, levels in prediction.position]
    title = msg("{level} under the test shunt, at worst", level=level)
    yield plot(title, from_feed, curves, limits, width, language)
    if ballast := prediction.ballast:
        curves = [Curve(msg("clear, low supply"), ballast.ohm_km, ballast.clear)]
        if ballast.shunted is not None:
            curves.append(Curve(msg("shunted, high supply"), ballast.ohm_km, ballast.shunted))
        title, mark = msg("{level} against ballast, as set", level=level), (msg("wet"), ballast.wet_ohm_km)
        yield plot(title, msg("Ballast (Ω·km)"), curves, limits, width, language, log_x=True, mark=mark)
    if prediction.cab_signal:
        curves = []
        for approach, on, off in prediction.cab_signal:
            end, judged = approach.far_end, approach.judged
            way = (
                msg("to the relay ({end})", end=end)
                if approach.sender
                else msg("to the feed ({end})", end=end)
            )
            metres = approach.from_feed_m[judged]
            curves.append(Curve(msg("on, {way}", way=way), metres, on.min(axis=(0, 1))[judged]))
            curves.append(Curve(msg("off, {way}", way=way), metres, off.max(axis=(0, 1))[judged]))
        limits = ((msg("on: over"), prediction.values[ATB_ON_A]), (msg("off: under"), prediction.cab_off_a))
        title = msg("Cab signal (A) in the worse rail, at worst")
        yield plot(title, from_feed, curves, limits, width, language)
