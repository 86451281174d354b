"""The front of a report: where the plan stands, who signs for it, and by which rules it was judged."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from ...model.derived import Derived
from ...model.findings import Finding
from ...model.phrases import counted, listed
from ...model.plan import Plan, natural_key
from ...model.rules import built_in_rule_sets, limit_titles, rule_sets
from ...solver.rating import Rating
from ...solver.studies.outcome import margin_text
from .document import Banner, Heading, Part, Table, Together, Tone, Words

_MOST_REASONS = 3  # That the summary spells out for one test.
TONES: dict[str, Tone] = {
    "pass": "good",
    "marginal": "doubt",
    "fail": "bad",
    "unrated": "bad",
    "not judged": "doubt",
}


def banner(plan: Plan, findings: Sequence[Finding], ratings: Sequence[Rating]) -> Banner:
    """It says PASSED only where there is nothing at all to add."""
    verdicts = Counter(rating.verdict for rating in ratings)
    unwaived = Counter(finding.severity for finding in findings if not finding.waived)
    header = plan.header
    conditions = header.wet_ballast_ohm_km, header.train_current_a
    faults = (
        (unwaived["error"], "open error"),
        (verdicts["fail"], "failing circuit"),
        (verdicts["unrated"], "unrated circuit"),
    )
    points = (
        (verdicts["marginal"], "marginal circuit"),
        (sum(len(unmet_advice(rating)) for rating in ratings), "unmet advisory test"),
        (unwaived["warning"], "open warning"),
        (sum(finding.waived for finding in findings), "waived finding"),
        (len(header.limits) + len(header.severities) + sum(map(bool, conditions)), "changed rule"),
        (len(header.definitions), "custom definition"),
        (sum(map(len, _unjudged(ratings).values())), "unjudged test"),
    )
    lines = [", ".join(counted(*each) for each in group if each[0]) + "." for group in (faults, points)]
    lines = [line for line in lines if line != "."]
    if ratings:
        lines.append(f"Circuits that pass the tests that were judged: {verdicts['pass']} of {len(ratings)}.")
    if assumed := sum(bool(rating.assumed) for rating in ratings):
        lines.append(f"Ratings that rest on assumed values: {assumed}.")
    if any(count for count, _ in faults):
        return Banner("NOT PASSED", lines, "bad")
    if not ratings:
        return Banner("NOT JUDGED", ["The plan has no track circuit.", *lines], "bad")
    if any(count for count, _ in points):
        return Banner("OPEN POINTS TO REVIEW", lines, "doubt")
    return Banner("PASSED", lines, "good")


def unmet_advice(rating: Rating) -> list[str]:
    """The tests that fail without bearing on the verdict."""
    return [test.title for test in rating.tests if test.advisory and test.status == "fail"]


def front(derived: Derived, title: str, standing: Banner, digest: str, program: str) -> Iterator[Part]:
    header = derived.plan.header
    yield Heading(title, 1, "summary")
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
    yield Table((("Plan", 22), ("", 78)), [fact for fact in facts if fact[1]])
    rows = [("Designed", header.drawn_by, "", ""), ("Checked", header.checked_by, "", "")]
    yield Together([Table((("Sign-off", 22), ("Name", 28), ("Date", 18), ("Signature", 32)), rows, 12)])


def overview(derived: Derived, ratings: Sequence[Rating]) -> Iterator[Part]:
    yield Heading("Where the plan departs from its rule set", 2)
    if departures := list(_departures(derived.plan)):
        yield Table((("What", 46), ("Built in, or in the rule set", 34), ("In this plan", 20)), departures)
    else:
        yield Words("It changes no limit and no severity.")
    if ratings:
        yield Heading("Circuits", 2)
        columns = (
            *(("Circuit", 17), ("Verdict", 12), ("Pick-up", 10), ("Drop shunt", 12), ("Broken rail", 12)),
            *(("Least margin", 25), ("Not judged", 12), ("Assumed", 10)),
        )
        gravest = sorted(ratings, key=lambda r: ("fail", "unrated", "marginal", "pass").index(r.verdict))
        yield Table(columns, [_row(rating) for rating in gravest])
        yield Words(
            "A margin is the factor by which a test holds at worst; under 1 it fails. Broken rail is the "
            "share of the rail in which a break shows. The last two columns count tests and values.",
            "muted",
        )
    if unjudged := _unjudged(ratings):
        yield Heading("Tests that were not judged", 2)
        rows = [
            (title, why, f"All {len(names)}" if len(names) == len(ratings) > 1 else listed(names, 8))
            for (title, why), names in unjudged.items()
        ]
        yield Table((("Test", 20), ("Why", 48), ("Circuits", 32)), rows)


def _row(rating: Rating) -> tuple[str | Words, ...]:
    margin, ohm, coverage = rating.pickup_margin, rating.drop_shunt_ohm, rating.broken_rail_coverage
    judged = [(t.margin, t.title) for t in rating.tests if t.margin is not None and not t.advisory]
    least = min(judged, default=None)
    return (
        Words(rating.name, link=f"circuit-{rating.circuit_id}"),
        Words(rating.verdict if rating.verdict == "pass" else rating.verdict.upper(), TONES[rating.verdict]),
        "–" if margin is None else margin_text(margin),
        # Both are rounded down, so that neither reads as better than it is.
        "–" if ohm is None else f"{int(ohm * 1000) / 1000:.3f} Ω",
        "–" if coverage is None else f"{int(coverage * 1000 + 1e-9) / 1000:.1%}",
        f"{margin_text(least[0])} {least[1]}" if least else "–",
        str(sum(test.status == "not judged" for test in rating.tests)),
        "–" if rating.verdict == "unrated" else str(len(rating.assumed)),
    )


def _unjudged(ratings: Sequence[Rating]) -> dict[tuple[str, str], list[str]]:
    """The names of the rated circuits, by test and reason."""
    found = defaultdict(list)
    for rating in ratings:
        for test in rating.tests:
            if test.status == "not judged" and rating.verdict != "unrated":
                why = test.remarks[-1] if test.remarks else "There was no case to try."
                found[test.title, why].append(rating.name)
    reasons, merged = Counter(title for title, _ in found), defaultdict(list)
    for (title, why), names in sorted(found.items()):
        merged[title, why if reasons[title] <= _MOST_REASONS else "See each circuit's tests."] += names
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
