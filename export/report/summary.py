"""The front of a report: the plan's verdict, who signs for it, and by which rules it was judged."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ...model.checks.lenient_values import overrides
from ...model.core.messages import joined, listed, msg, msg_data, msg_plural
from ...model.core.plan import Plan, natural_key
from ...model.core.text_format import source_text
from ...model.rules import RuleSet, built_in_rule_sets, limit_titles, rule_sets
from ...model.topology.derived import Derived
from ...solver.rating.judgement import Judgement, rating_basis, unjudged_tests
from ...solver.rating.rate import Rating
from ...solver.studies.outcome import margin_text
from . import terms
from .document import Banner, Part, ReportHeading, ReportTable, ReportText, Together

_MAX_REASONS = 3  # That the summary gives in full for one test.
_MOST_SEVERE_FIRST = ("fail", "unrated", "marginal", "pass")


def banner(judgement: Judgement) -> Banner:
    """The plan's verdict with its reasons. Its tone is good only where there is nothing to add."""
    ratings, lines = judgement.ratings, list(judgement.reasons)
    if lenient := sum(finding.rule == "override" and not finding.remark for finding in judgement.findings):
        lines.append(
            msg_plural(
                "It is judged more leniently than usual, by {count} override.",
                "It is judged more leniently than usual, by {count} overrides.",
                lenient,
            )
        )
    if ratings:
        lines.append(
            msg(
                "Circuits that pass the tests that were judged: {passing} of {total}.",
                passing=sum(rating.verdict == "pass" for rating in ratings),
                total=len(ratings),
            )
        )
    if assumed := sum(bool(rating.assumed) for rating in ratings):
        lines.append(msg("Ratings that rest on assumed values: {count}.", count=assumed))
    lines += (msg("Remark: {text}", text=finding.message) for finding in judgement.remarks)
    clean = judgement.passed and not judgement.has_remarks
    tone = "good" if clean else "doubt" if judgement.verdict in ("pass", "review") else "bad"
    return Banner(judgement.title, lines, tone)


def opening(judgement: Judgement, diagram: Iterable[Part]) -> list[Part]:
    """The banner and the plan's diagram. Remarks come last, or they could push the diagram off the page."""
    whole = banner(judgement)
    count = len(whole.lines) - len(judgement.remarks)
    remarks = (ReportText(line, "doubt") for line in whole.lines[count:])
    return [whole._replace(lines=whole.lines[:count]), *diagram, *remarks]


def front(derived: Derived, title: str, opening: Sequence[Part], digest: str, program: str) -> Iterator[Part]:
    """The title, the `opening`, the plan's data with the SHA-256 `digest` of its file, and the sign-off."""
    header = derived.plan.header
    yield ReportHeading(title, 1, "summary")
    yield from opening
    facts = (
        (msg("Project"), header.project),
        (msg("Drawing number"), header.number),
        (msg("Revision"), header.revision),
        (msg("Date"), header.date),
        (msg("Rule set"), joined((msg_data(derived.rules.title), f"({derived.rules.name})"))),
        (msg("Traction"), terms.TRACTIONS[header.traction]),
        (msg("SHA-256 of the plan"), digest),
        (msg("Program"), msg("{program}. It is a design aid, not a certified tool.", program=program)),
    )
    yield ReportTable(((msg("Plan"), 22), ("", 78)), [fact for fact in facts if fact[1]])
    columns = ((msg("Sign-off"), 22), (msg("Name"), 28), (msg("Date"), 18), (msg("Signature"), 32))
    rows = [(msg("Designed"), header.drawn_by, "", ""), (msg("Checked"), header.checked_by, "", "")]
    yield Together([ReportTable(columns, rows, 12)])


def overview(derived: Derived, ratings: Sequence[Rating]) -> Iterator[Part]:
    """Where the plan departs from the usual rules, a row for each circuit, and what was not judged."""
    if lenient := overrides(derived):
        yield ReportHeading(msg("Where the plan is judged more leniently"), 2)
        rows = [
            (
                override.title,
                override.holder or msg("the whole plan"),
                joined((override.usual, f"({override.original})")),
                ReportText(override.value, "bad"),
            )
            for override in lenient
        ]
        yield ReportTable(((msg("What"), 36), (msg("In"), 22), (msg("Usual"), 28), (msg("Here"), 14)), rows)
    yield ReportHeading(msg("Where the plan departs from its rule set"), 2)
    if departures := list(_departures(derived.plan)):
        columns = ((msg("What"), 46), (msg("Built in, or in the rule set"), 34), (msg("In this plan"), 20))
        yield ReportTable(columns, departures)
    else:
        yield ReportText(msg("It changes no limit and no severity."))
    if ratings:
        yield from _circuits(derived, ratings)
    name_of = derived.names.of
    if cautions := [
        (name_of(r.circuit_id), ReportText(text, "doubt")) for r in ratings for text in r.cautions
    ]:
        yield ReportHeading(msg("Cautions, which the verdicts leave out"), 2)
        yield ReportTable(((msg("Circuit"), 17), (msg("Caution"), 83)), cautions)
    if unjudged := _unjudged(derived, ratings):
        yield ReportHeading(msg("Tests that could not be judged"), 2)
        every = msg("All {count}", count=len(ratings))
        rows = [
            (title, reason, every if len(names) == len(ratings) > 1 else listed(names, 8))
            for (title, reason), names in unjudged.items()
        ]
        yield ReportTable(((msg("Test"), 20), (msg("Why"), 48), (msg("Circuits"), 32)), rows)


def _circuits(derived: Derived, ratings: Sequence[Rating]) -> Iterator[Part]:
    yield ReportHeading(msg("Circuits"), 2)
    columns = (
        (msg("Circuit"), 14),
        (msg("Verdict"), 15),
        (msg("Pick-up"), 10),
        (msg("Drop shunt"), 11),
        (msg("Broken rail"), 15),
        (msg("Least margin"), 23),
        (msg("Not judged"), 11),
        (msg("Assumed"), 12),
    )
    ordered = sorted(ratings, key=lambda rating: _MOST_SEVERE_FIRST.index(rating.verdict))
    yield ReportTable(columns, [_row(derived, rating) for rating in ordered])
    explanation = msg(
        "A margin is the factor by which a test passes at worst; under 1 it fails. Broken rail is the "
        "share of the rail in which a break shows. Not judged counts the tests that apply and could not "
        "be judged. Assumed counts values."
    )
    yield from (ReportText(line, "muted") for line in (explanation, *rating_basis(ratings)))


def _row(derived: Derived, rating: Rating) -> tuple[str | ReportText, ...]:
    margin, ohm, coverage = rating.pickup_margin, rating.drop_shunt_ohm, rating.broken_rail_coverage
    judged = [(t.margin, t.title) for t in rating.tests if t.margin is not None and not t.advisory]
    least = min(judged, default=None)
    return (
        ReportText(derived.names.of(rating.circuit_id), link=f"circuit-{rating.circuit_id}"),
        terms.STATUSES[rating.verdict],
        "–" if margin is None else margin_text(margin),
        # Both are rounded down, so that neither reads as better than it is.
        "–" if ohm is None else f"{int(ohm * 1000) / 1000:.3f} Ω",
        "–" if coverage is None else f"{int(coverage * 1000 + 1e-9) / 1000:.1%}",
        joined((margin_text(least[0]), least[1])) if least else "–",
        msg("all") if rating.verdict == "unrated" else str(len(unjudged_tests(rating))),
        "–" if rating.verdict == "unrated" else str(len(rating.assumed)),
    )


def _unjudged(derived: Derived, ratings: Sequence[Rating]) -> dict[tuple[str, str], list[str]]:
    """The names of the rated circuits, by test and reason."""
    circuits = defaultdict(list)
    for rating in ratings:
        for test in unjudged_tests(rating):
            reason = test.remarks[-1] if test.remarks else msg("There was no case to try.")
            circuits[test.title, reason].append(derived.names.of(rating.circuit_id))
    reasons, merged = Counter(title for title, _ in circuits), defaultdict(list)
    for (title, reason), names in sorted(circuits.items()):
        merged[title, reason if reasons[title] <= _MAX_REASONS else msg("See each circuit's tests.")] += names
    return {key: sorted(names, key=natural_key) for key, names in merged.items()}


def _limit(rules: RuleSet | None, name: str) -> str:
    limit = getattr(rules, name) if rules else None
    if limit is None:
        return msg("none")
    return msg("{value:g} ({source})", value=limit.value, source=source_text(limit.source))


def _departures(plan: Plan) -> Iterator[tuple[str, str, str]]:
    """What is changed, its usual value, and its value in this plan."""
    header, titles = plan.header, {name: msg_data(title) for name, title in limit_titles().items()}
    rules, default_severity = rule_sets(header)[header.rules], msg("the check's own")
    for name, value in sorted(header.limits.items()):
        yield titles[name], _limit(rules, name), f"{value:g}"
    if wet := header.wet_ballast_ohm_km:
        yield titles["wet_ballast_ohm_km"], _limit(rules, "wet_ballast_ohm_km"), f"{wet:g}"
    if header.train_current_a:
        yield msg("Train current (A)"), msg("the catalogue's"), f"{header.train_current_a:g}"
    if header.supply_tolerance is not None:
        yield msg("Supply tolerance"), msg("each type's own"), f"±{100 * header.supply_tolerance:.4g} %"
    for key, severity in sorted(header.severities.items()):
        usual = terms.SEVERITIES[rules.severities[key]] if key in rules.severities else default_severity
        yield msg("Severity of {check}", check=key), usual, terms.SEVERITIES[severity]
    for custom in header.definitions:
        yield terms.CUSTOM_DEFINITIONS[custom.kind], custom.copied_from or msg("none"), custom.name
        if (custom.kind, custom.name) != ("rule_set", header.rules):
            continue
        original = built_in_rule_sets().get(custom.copied_from)
        for name, title in titles.items():
            if original is None or getattr(original, name) != getattr(rules, name):
                what = msg("{limit}, in {rule_set}", limit=title, rule_set=custom.name)
                yield what, _limit(original, name), _limit(rules, name)
        for key, severity in sorted(rules.severities.items()):
            what = msg("Severity of {check}, in {rule_set}", check=key, rule_set=custom.name)
            yield what, default_severity, terms.SEVERITIES[severity]
