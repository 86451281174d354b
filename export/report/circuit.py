"""One circuit's pages of a report: its verdict, tests, settings, plots, assumed values and wiring."""

from collections.abc import Iterator
from itertools import groupby

from ...model.catalogue import CircuitType, track_data
from ...model.catalogue.keys import ATB_ON_A
from ...model.catalogue.titles import value_title
from ...model.core.messages import capitalised, joined, msg, msg_data
from ...model.core.records import Feed
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.names import Names
from ...solver.rating.judgement import rating_basis, status_text, unjudged_tests
from ...solver.rating.rate import Rating
from ...solver.studies.outcome import StudyResult, margin_text
from ..drawing import box_of, outline
from ..drawing.extents import Box
from ..drawing.primitives import Primitive
from ..schedules.cabinet import under_traction
from ..wiring.diagram import draw_wiring, supply_name
from . import terms
from .document import WIDTH_MM, Banner, Part, Pictures, ReportHeading, ReportPicture, ReportTable, ReportText
from .pictures import Curve, PictureBuilder, plot
from .predictions import Prediction

_HALF_MM = WIDTH_MM / 2 - 2
_WIRING_SCALE, _WIRING_MM = 0.85, 200.0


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
    yield ReportHeading(msg("Settings"), 2)
    columns = ((msg("Setting"), 34), (msg("Applies to"), 31), (msg("Value"), 13), (msg("Comes from"), 22))
    yield ReportTable(columns, list(_settings(derived.names, circuit, kind)))
    if prediction:
        yield ReportHeading(msg("Plots"), 2)
        yield from _in_pairs(list(_plots(prediction, kind, language)))
    if rating.assumed:
        yield ReportHeading(msg("Assumed values"), 2)
        yield ReportText(joined((joined(_assumed(kind, rating), "; "), "."), ""))
    if circuit.feeds or circuit.relays:
        yield ReportHeading(msg("Wiring"), 2)
        yield from _in_pairs(list(_wiring(derived, circuit, language)))


def _in_pairs(pictures: list[ReportPicture]) -> Iterator[Pictures]:
    return (Pictures(pictures[start : start + 2]) for start in range(0, len(pictures), 2))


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
    yield ReportHeading(msg("Tests"), 2)
    columns = (
        (msg("Test"), 17),
        (msg("Result"), 15),
        (msg("Margin"), 8),
        (msg("Worst place and conditions; remarks"), 60),
    )
    yield ReportTable(columns, [_test_row(test, rating) for test in rating.tests])
    in_table = {remark for test in rating.tests for remark in test.remarks}
    yield from (ReportText(note, "muted") for note in rating.notes if note not in in_table)
    yield from (ReportText(line, "muted") for line in rating_basis([rating]))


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


def _settings(names: Names, circuit: TrackCircuit, kind: CircuitType) -> Iterator[tuple[str, ...]]:
    entered, whole, the_plan = circuit.record.settings, msg("circuit"), msg("the plan")
    for name, setting in kind.settings.items():
        source = the_plan if name in entered else terms.DEFAULTS[setting.standing]
        yield value_title(kind, name), whole, f"{entered.get(name, setting.default):g} {setting.unit}", source
    for name in sorted(entered.keys() & kind.values.keys()):
        yield value_title(kind, name), whole, f"{entered[name]:g} {kind.values[name].unit}", the_plan
    known = {**kind.values, **kind.settings}
    for end in (*circuit.feeds, *circuit.relays):
        for name in sorted(end.settings.keys() & known.keys()):
            yield (
                value_title(kind, name),
                names.of(end),
                f"{end.settings[name]:g} {known[name].unit}",
                the_plan,
            )
        if isinstance(end, Feed):
            yield msg("Positive rail"), names.of(end), terms.SIDES[end.plus], the_plan


def _assumed(kind: CircuitType, rating: Rating) -> Iterator[str]:
    values = {name: (q.value, q.unit) for name, q in {**track_data().values, **kind.values}.items()}
    values |= {name: (setting.default, setting.unit) for name, setting in kind.settings.items()}
    for name, title in zip(rating.assumed, rating.assumed_titles, strict=True):
        yield joined((title, "{:g} {}".format(*values[name]).strip()), ": ") if name in values else title


def _plots(prediction: Prediction, kind: CircuitType, language: str) -> Iterator[ReportPicture]:
    relay, from_feed = prediction.models[0], msg("From the feed (m)")
    limits = ((msg("pick-up"), relay.pick_up), (msg("drop-away"), relay.drop_away))
    quantity = msg("Weakest relay") if len(prediction.models) > 1 else msg("Relay level")
    level = joined((quantity, f"({kind.level_unit})"))
    curves = [Curve(msg("to {end}", end=end), metres, levels) for end, metres, levels in prediction.position]
    title = msg("{level} under the test shunt, at worst", level=level)
    yield plot(title, from_feed, curves, limits, _HALF_MM, language)
    if ballast := prediction.ballast:
        curves = [Curve(msg("clear, low supply"), ballast.ohm_km, ballast.clear)]
        if ballast.shunted is not None:
            curves.append(Curve(msg("shunted, high supply"), ballast.ohm_km, ballast.shunted))
        title, mark = msg("{level} against ballast, as set", level=level), (msg("wet"), ballast.wet_ohm_km)
        yield plot(title, msg("Ballast (Ω·km)"), curves, limits, _HALF_MM, language, log_x=True, mark=mark)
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
        yield plot(title, from_feed, curves, limits, _HALF_MM, language)


def _wiring(derived: Derived, circuit: TrackCircuit, language: str) -> Iterator[ReportPicture]:
    """The ladder in columns. It is cut only between two ends, and never between the feed and the track."""
    drawing = draw_wiring(circuit, derived.names, under_traction(derived, circuit), language)

    def box(primitives: list[Primitive]) -> Box:
        return box_of(point for each in primitives for point in outline(each, drawing.blocks))

    columns: list[list[Primitive]] = []
    for index, (_, group) in enumerate(groupby(drawing.primitives, lambda primitive: primitive.owner)):
        more = list(group)
        starts_parts_list = index == len(circuit.feeds) + len(circuit.relays)
        fits = columns and (box(columns[-1])[3] - box(more)[1]) * _WIRING_SCALE <= _WIRING_MM
        if columns and (index == 1 or fits) and not starts_parts_list:
            columns[-1] += more
        else:
            columns.append(more)
    for column in columns:
        left, bottom, right, top = box(column)
        scale = min(_WIRING_SCALE, _HALF_MM / (right - left + 2), 230 / (top - bottom + 2))
        builder = PictureBuilder(language, scale, (left - 1, bottom - 1))
        for primitive in column:
            builder.add(primitive, drawing)
        yield builder.picture(msg("Wiring"), _HALF_MM, (top - bottom + 2) * scale)
