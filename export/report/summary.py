"""The front of a report: where the plan stands, who signs for it, and by which rules it was judged."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from ...model.checks.lenient_values import overrides
from ...model.core.messages import listed
from ...model.core.plan import Plan, natural_key
from ...model.core.text_format import counted
from ...model.rules import built_in_rule_sets, limit_titles, rule_sets
from ...model.topology.derived import Derived
from ...solver.rating.judgement import Judgement, rating_basis, unjudged_tests
from ...solver.rating.rate import Rating
from ...solver.studies.outcome import margin_text
from .document import Banner, Part, ReportHeading, ReportTable, ReportText, Together, Tone

_MAX_REASONS = 3  # That the summary spells out for one test.
TONES: dict[str, Tone] = {
    "pass": "good",
    "marginal": "doubt",
    "fail": "bad",
    "unrated": "bad",
    "not judged": "doubt",
    "does not apply": "muted",
    "advisory": "plain",
}


def banner(judgement: Judgement) -> Banner:
    ratings, lines = judgement.ratings, judgement.reasons
    if lenient := sum(finding.rule == "override" and not finding.remark for finding in judgement.findings):
        lines.append(f"It is judged more leniently than usual, by {counted(lenient, 'override')}.")
    if ratings:
        passing = sum(rating.verdict == "pass" for rating in ratings)
        lines.append(f"Circuits that pass the tests that were judged: {passing} of {len(ratings)}.")
    if assumed := sum(bool(rating.assumed) for rating in ratings):
        lines.append(f"Ratings that rest on assumed values: {assumed}.")
    lines += (f"Remark: {finding.message}" for finding in judgement.remarks)
    clean = judgement.passed and not judgement.has_remarks
    tone = "good" if clean else "doubt" if judgement.verdict in ("pass", "review") else "bad"
    return Banner(judgement.title, lines, tone)


def front(derived: Derived, title: str, standing: Banner, digest: str, program: str) -> Iterator[Part]:
    header = derived.plan.header
    yield ReportHeading(title, 1, "summary")
    yield standing
    facts = (
        ("Project", header.project),
        ("Drawing number", header.number),
        ("Revision", header.revision),
        ("Date", header.date),
        ("Rule set", f"{derived.rules.title} ({derived.rules.name})"),
        ("Traction", {"none": "None", "dc": "DC", "ac": "AC"}[header.traction]),
        ("SHA-256 of the plan", digest),
        ("Program", f"{program}. It is a design aid, not a certified tool."),
    )
    yield ReportTable((("Plan", 22), ("", 78)), [fact for fact in facts if fact[1]])
    rows = [("Designed", header.drawn_by, "", ""), ("Checked", header.checked_by, "", "")]
    yield Together([ReportTable((("Sign-off", 22), ("Name", 28), ("Date", 18), ("Signature", 32)), rows, 12)])


def overview(derived: Derived, ratings: Sequence[Rating]) -> Iterator[Part]:
    if lenient := overrides(derived):
        yield ReportHeading("Where the plan is judged more leniently", 2)
        rows = [
            (o.title, o.holder or "the whole plan", f"{o.usual} ({o.original})", ReportText(o.value, "bad"))
            for o in lenient
        ]
        yield ReportTable((("What", 36), ("In", 22), ("Usual", 28), ("Here", 14)), rows)
    yield ReportHeading("Where the plan departs from its rule set", 2)
    if departures := list(_departures(derived.plan)):
        yield ReportTable(
            (("What", 46), ("Built in, or in the rule set", 34), ("In this plan", 20)), departures
        )
    else:
        yield ReportText("It changes no limit and no severity.")
    if ratings:
        yield ReportHeading("Circuits", 2)
        columns = (
            *(("Circuit", 17), ("Verdict", 12), ("Pick-up", 10), ("Drop shunt", 12), ("Broken rail", 12)),
            *(("Least margin", 25), ("Not judged", 12), ("Assumed", 10)),
        )
        gravest = sorted(ratings, key=lambda r: ("fail", "unrated", "marginal", "pass").index(r.verdict))
        yield ReportTable(columns, [_row(rating) for rating in gravest])
        yield ReportText(
            "A margin is the factor by which a test holds at worst; under 1 it fails. Broken rail is the "
            "share of the rail in which a break shows. Not judged counts the tests that apply and could not "
            "be judged. Assumed counts values.",
            "muted",
        )
        yield from (ReportText(line, "muted") for line in rating_basis(ratings))
    if cautions := [(r.name, ReportText(text, "doubt")) for r in ratings for text in r.cautions]:
        yield ReportHeading("Cautions, which the verdicts leave out", 2)
        yield ReportTable((("Circuit", 17), ("Caution", 83)), cautions)
    if unjudged := _unjudged(ratings):
        yield ReportHeading("Tests that could not be judged", 2)
        rows = [
            (title, why, f"All {len(names)}" if len(names) == len(ratings) > 1 else listed(names, 8))
            for (title, why), names in unjudged.items()
        ]
        yield ReportTable((("Test", 20), ("Why", 48), ("Circuits", 32)), rows)


def _row(rating: Rating) -> tuple[str | ReportText, ...]:
    margin, ohm, coverage = rating.pickup_margin, rating.drop_shunt_ohm, rating.broken_rail_coverage
    judged = [(t.margin, t.title) for t in rating.tests if t.margin is not None and not t.advisory]
    least = min(judged, default=None)
    return (
        ReportText(rating.name, link=f"circuit-{rating.circuit_id}"),
        ReportText(
            rating.verdict if rating.verdict == "pass" else rating.verdict.upper(), TONES[rating.verdict]
        ),
        "–" if margin is None else margin_text(margin),
        # Both are rounded down, so that neither reads as better than it is.
        "–" if ohm is None else f"{int(ohm * 1000) / 1000:.3f} Ω",
        "–" if coverage is None else f"{int(coverage * 1000 + 1e-9) / 1000:.1%}",
        f"{margin_text(least[0])} {least[1]}" if least else "–",
        "all" if rating.verdict == "unrated" else str(len(unjudged_tests(rating))),
        "–" if rating.verdict == "unrated" else str(len(rating.assumed)),
    )


def _unjudged(ratings: Sequence[Rating]) -> dict[tuple[str, str], list[str]]:
    """The names of the rated circuits, by test and reason."""
    found = defaultdict(list)
    for rating in ratings:
        for test in unjudged_tests(rating):
            why = test.remarks[-1] if test.remarks else "There was no case to try."
            found[test.title, why].append(rating.name)
    reasons, merged = Counter(title for title, _ in found), defaultdict(list)
    for (title, why), names in sorted(found.items()):
        merged[title, why if reasons[title] <= _MAX_REASONS else "See each circuit's tests."] += names
    return {key: sorted(names, key=natural_key) for key, names in merged.items()}


def _departures(plan: Plan) -> Iterator[tuple[str, str, str]]:
    header, titles = plan.header, limit_titles()
    rules = rule_sets(header)[header.rules]

    def limit(found: object, name: str) -> str:
        value = getattr(found, name)
        return f"{value.value:g} ({value.source})" if value else "none"

    for name, value in sorted(header.limits.items()):
        yield titles[name], limit(rules, name), f"{value:g}"
    if header.wet_ballast_ohm_km:
        yield (
            titles["wet_ballast_ohm_km"],
            limit(rules, "wet_ballast_ohm_km"),
            f"{header.wet_ballast_ohm_km:g}",
        )
    if header.train_current_a:
        yield "Train current (A)", "the catalogue's", f"{header.train_current_a:g}"
    if header.supply_tolerance is not None:
        yield "Supply tolerance", "each type's own", f"±{100 * header.supply_tolerance:.4g} %"
    for key, severity in sorted(header.severities.items()):
        yield f"Severity of {key}", rules.severities.get(key, "the check's own"), severity
    for own in header.definitions:
        yield f"Custom {own.kind.replace('_', ' ')}", own.copied_from or "none", own.name
        original = built_in_rule_sets().get(own.copied_from)
        if (own.kind, own.name) != ("rule_set", header.rules):
            continue
        for name, title in titles.items():
            if original is None or getattr(original, name) != getattr(rules, name):
                yield (
                    f"{title}, in {own.name}",
                    limit(original, name) if original else "none",
                    limit(rules, name),
                )
        for key, severity in sorted(rules.severities.items()):
            yield f"Severity of {key}, in {own.name}", "the check's own", severity
