"""One circuit's pages of a report: its verdict, tests, settings, plots, assumed values and wiring."""

from collections.abc import Iterator
from itertools import groupby

from ...model.catalogue import CircuitType, track_data
from ...model.catalogue.titles import value_title
from ...model.core.records import Feed, describe
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...solver.rating.judgement import rating_basis, status_text, unjudged_tests
from ...solver.rating.rate import Rating
from ...solver.studies.outcome import StudyResult, margin_text
from ..drawing import box_of, outline
from ..drawing.primitives import Primitive
from ..schedules.cabinet import under_traction
from ..wiring.diagram import draw_wiring
from .document import WIDTH_MM, Banner, Part, Pictures, ReportHeading, ReportPicture, ReportTable, ReportText
from .pictures import Curve, PictureBuilder, plot
from .predictions import Prediction
from .summary import TONES

_HALF_MM = WIDTH_MM / 2 - 2
_WIRING_SCALE, _WIRING_MM = 0.85, 200.0


def chapter(
    derived: Derived, circuit: TrackCircuit, rating: Rating, found: Prediction | None
) -> Iterator[Part]:
    kind, hz = circuit.type, circuit.frequency_hz
    yield ReportHeading(f"Circuit {circuit.name}", 1, f"circuit-{circuit.record.id}")
    supply = f"{hz:g} Hz" if hz else "DC" if hz == 0 else "unknown frequency"
    name = kind.title if kind else "Unknown type"
    name += "" if supply in name else f", {supply}"
    yield ReportText(f"{name} ({circuit.record.type}); {circuit.section.length_m:.0f} m of track.")
    title, lines = rating.verdict.upper(), list(rating.reasons)
    if rating.verdict != "unrated":
        lines += (f"Caution: {caution}" for caution in rating.cautions)
        if unjudged := [test.title for test in unjudged_tests(rating)]:
            title += " in the tests that were judged" * (rating.verdict == "pass")
            lines.append(f"Could not be judged: {', '.join(unjudged)}.")
        lines += ["It rests on the assumed values listed below."] * bool(rating.assumed)
    yield Banner(title, lines, TONES[rating.verdict])
    if rating.verdict != "unrated":
        yield ReportHeading("Tests", 2)
        columns = (("Test", 17), ("Result", 13), ("Margin", 8), ("Worst place and conditions; remarks", 62))
        yield ReportTable(columns, [_test_row(test, rating) for test in rating.tests])
        content = {remark for test in rating.tests for remark in test.remarks}
        yield from (ReportText(note, "muted") for note in rating.notes if note not in content)
        yield from (ReportText(line, "muted") for line in rating_basis([rating]))
    if kind is None:
        return
    yield ReportHeading("Settings", 2)
    yield ReportTable(
        (("Setting", 40), ("Of", 25), ("Value", 15), ("From", 20)), list(_settings(circuit, kind))
    )
    if found:
        yield ReportHeading("Plots", 2)
        yield from _in_pairs(list(_plots(found, kind, len(circuit.relays) > 1)))
    if rating.assumed:
        yield ReportHeading("Assumed values", 2)
        yield ReportText("; ".join(_assumed(kind, rating)) + ".")
    if circuit.feeds or circuit.relays:
        yield ReportHeading("Wiring", 2)
        yield from _in_pairs(list(_wiring(derived, circuit)))


def _in_pairs(pictures: list[ReportPicture]) -> Iterator[Pictures]:
    return (Pictures(pictures[start : start + 2]) for start in range(0, len(pictures), 2))


def _test_row(test: StudyResult, rating: Rating) -> tuple[str | ReportText, ...]:
    status = test.status.upper() if test.status in ("fail", "marginal") else status_text(test)
    content = [f"{test.worst_case[:1].upper()}{test.worst_case[1:]}."] * bool(test.worst_case)
    content += [remark for remark in test.remarks if remark not in rating.reasons]
    content += ["It does not bear on the verdict."] * (test.advisory and test.margin is not None)
    return (
        test.title,
        ReportText(f"{status} ({test.concern})" if test.concern else status, TONES[status_text(test)]),
        "–" if test.margin is None else margin_text(test.margin),
        " ".join(content),
    )


def _settings(circuit: TrackCircuit, kind: CircuitType) -> Iterator[tuple[str, ...]]:
    entered = circuit.record.settings
    for name, setting in kind.settings.items():
        source = "the plan" if name in entered else f"default, {setting.standing}"
        yield setting.title, "circuit", f"{entered.get(name, setting.default):g} {setting.unit}", source
    for name in sorted(entered.keys() & kind.values.keys()):
        yield value_title(kind, name), "circuit", f"{entered[name]:g} {kind.values[name].unit}", "the plan"
    known = {**kind.values, **kind.settings}
    for end in (*circuit.feeds, *circuit.relays):
        for name in sorted(end.settings.keys() & known.keys()):
            yield (
                value_title(kind, name),
                describe(end),
                f"{end.settings[name]:g} {known[name].unit}",
                "the plan",
            )
        if isinstance(end, Feed):
            yield "Positive rail", describe(end), end.plus, "the plan"


def _assumed(kind: CircuitType, rating: Rating) -> Iterator[str]:
    values = {name: (q.value, q.unit) for name, q in {**track_data().values, **kind.values}.items()}
    values |= {name: (setting.default, setting.unit) for name, setting in kind.settings.items()}
    for name, title in zip(rating.assumed, rating.assumed_titles, strict=True):
        yield "{}: {:g} {}".format(title, *values[name]).strip() if name in values else title


def _plots(found: Prediction, kind: CircuitType, several: bool) -> Iterator[ReportPicture]:
    limits = (("pick-up", found.models[0].pick_up), ("drop-away", found.models[0].drop_away))
    level = f"{'Weakest relay' if several else 'Relay level'} ({kind.level_unit})"
    curves = [Curve(f"to {curve.end}", curve.from_feed_m, curve.level) for curve in found.position]
    title = f"{level} under the test shunt, at worst"
    yield plot(title, "From the feed (m)", curves, limits, _HALF_MM)
    if ballast := found.ballast:
        curves = [Curve("clear, low supply", ballast.ohm_km, ballast.clear)]
        if ballast.shunted is not None:
            curves.append(Curve("shunted, high supply", ballast.ohm_km, ballast.shunted))
        mark = ("wet", ballast.wet_ohm_km)
        yield plot(f"{level} against ballast, as set", "Ballast (Ω·km)", curves, limits, _HALF_MM, True, mark)
    if found.cab_signal:
        curves = []
        for approach, on, off in found.cab_signal:
            way = f"to the {'relay' if approach.sender else 'feed'} ({approach.far_end})"
            metres, judged = approach.from_feed_m[approach.judged], approach.judged
            curves.append(Curve(f"on, {way}", metres, on.min(axis=(0, 1))[judged]))
            curves.append(Curve(f"off, {way}", metres, off.max(axis=(0, 1))[judged]))
        limits = (("on: over", found.values["atb_on_a"]), ("off: under", found.cab_off_a))
        yield plot(
            "Cab signal (A) in the worse rail, at worst", "From the feed (m)", curves, limits, _HALF_MM
        )


def _wiring(derived: Derived, circuit: TrackCircuit) -> Iterator[ReportPicture]:
    """The ladder in columns. It is cut only between two ends, and never between the feed and the track."""
    drawing = draw_wiring(circuit, under_traction(derived, circuit))

    def box(primitives: list[Primitive]) -> tuple[float, float, float, float]:
        return box_of(point for each in primitives for point in outline(each, drawing.blocks))

    columns: list[list[Primitive]] = []
    for index, (_, group) in enumerate(groupby(drawing.primitives, lambda primitive: primitive.owner)):
        more = list(group)
        parts = index == len(circuit.feeds) + len(circuit.relays)
        room = columns and (box(columns[-1])[3] - box(more)[1]) * _WIRING_SCALE <= _WIRING_MM
        if columns and (index == 1 or room) and not parts:
            columns[-1] += more
        else:
            columns.append(more)
    for column in columns:
        left, bottom, right, top = box(column)
        scale = min(_WIRING_SCALE, _HALF_MM / (right - left + 2), 230 / (top - bottom + 2))
        builder = PictureBuilder(scale, (left - 1, bottom - 1))
        for primitive in column:
            builder.add(primitive, drawing)
        yield builder.picture("Wiring", _HALF_MM, (top - bottom + 2) * scale)
