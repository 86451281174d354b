"""`twinrail rate`: rates every circuit of a plan."""

import argparse
import shutil
import sys
import textwrap
from collections import Counter, defaultdict
from typing import TYPE_CHECKING, Any

import msgspec

from ...model import load
from ...model.core.errors import TwinrailError
from ...model.core.plan import natural_key
from ...model.core.text_format import single_spaced
from ..console import progress_lines
from ..output import counted, print_json, table_lines
from .check import NO_CIRCUITS

if TYPE_CHECKING:
    from ...solver import Rating

_KEYS = (
    *("name", "verdict", "reasons", "pickup_margin", "drop_shunt_ohm", "broken_rail_coverage"),
    *("circuit_id", "assumed", "assumed_titles", "notes", "tests", "hidden_breaks", "wire_breaks"),
    *("cautions", "supply_tolerance", "coverage_of"),
)
_HEADINGS = ("Circuit", "Verdict", "Pick-up", "Drop shunt", "Broken rail", "Least margin", "Assumed")
DESIGN_AID = "Twinrail is a design aid, not a certified tool."


def register(subparsers: Any) -> None:
    about = "rate each circuit: clear, shunted, and with a broken rail or a failed joint"
    parser = subparsers.add_parser("rate", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument("--json", action="store_true", help="print the ratings as JSON")
    parser.add_argument("--detail", action="store_true", help="show each test's margin and worst case")
    parser.add_argument(
        "--circuit",
        action="append",
        metavar="NAME",
        help="show only this circuit, in detail; may be repeated",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    plan = load(args.plan)
    from ...model.core.records import Circuit
    from ...solver import rate

    if unknown := set(args.circuit or ()) - {circuit.name for circuit in plan.all(Circuit)}:
        raise TwinrailError(f"{args.plan} has no circuit named {min(unknown)!r}")
    ratings = [r for r in rate(plan, progress_lines()) if not args.circuit or r.name in args.circuit]
    if args.json:
        circuits = [rating_json(rating) for rating in ratings]
        print_json({"circuits": circuits})
    else:
        print_ratings(sorted(ratings, key=lambda r: natural_key(r.name)), args.detail or bool(args.circuit))
        print(DESIGN_AID)
    return int(any(rating.verdict in ("fail", "unrated") for rating in ratings))


def summary(ratings: "list[Rating]") -> str:
    counts = Counter(rating.verdict for rating in ratings)
    parts = [f"{counts[verdict]} {verdict}" for verdict in ("pass", "marginal", "fail", "unrated")]
    return f"{counted(len(ratings), 'circuit')}: {', '.join(parts)}"


def rating_json(rating: "Rating") -> dict[str, Any]:
    return {key: _plain(getattr(rating, key)) for key in _KEYS}


def _plain(value: Any) -> Any:
    """Records and stretches become objects, and a fault says of which kind it is."""
    from ...solver.network.faults import KINDS

    if isinstance(value, msgspec.Struct):
        return {key: _plain(item) for key, item in msgspec.structs.asdict(value).items()}
    if hasattr(value, "_asdict"):
        kind = {"kind": KINDS[type(value)]} if type(value) in KINDS else {}
        return kind | {key: _plain(item) for key, item in value._asdict().items()}
    return [_plain(item) for item in value] if isinstance(value, tuple) else value


def _print_wrapped(text: str, indent: int) -> None:
    """Wrapped on a terminal, and one line in a script."""
    width = max(shutil.get_terminal_size().columns - 1, 40) if sys.stdout.isatty() else sys.maxsize
    print(
        textwrap.fill(
            single_spaced(text), width, initial_indent=" " * indent, subsequent_indent=" " * (indent + 2)
        )
    )


def print_ratings(ratings: "list[Rating]", detail: bool = False) -> None:
    from ...solver.rating.judgement import rating_basis, unjudged_tests

    marks: dict[tuple[str, ...], int] = defaultdict(lambda: len(marks) + 1)
    rows = [
        (*_cells(rating), f"[{marks[rating.assumed_titles]}]" if rating.assumed else "") for rating in ratings
    ]
    heading, *lines = table_lines([_HEADINGS, *rows], right=(2, 3, 4))
    print(heading if ratings else NO_CIRCUITS)
    for line, rating in zip(lines, ratings, strict=True):
        print(line)
        for reason in rating.reasons:
            _print_wrapped(reason, 4)
        for caution in rating.cautions:
            _print_wrapped(f"Caution: {caution}", 4)
        if detail and rating.verdict != "unrated":
            _print_tests(rating)
    for titles, mark in marks.items():
        _print_wrapped(f"[{mark}] rests on assumed values: {', '.join(titles)}", 0)
    for line in rating_basis(ratings):
        _print_wrapped(line, 0)
    unjudged = Counter(test.title for rating in ratings for test in unjudged_tests(rating))
    if unjudged and not detail:
        tests = ", ".join(f"{title} in {counted(count, 'circuit')}" for title, count in unjudged.items())
        _print_wrapped(f"Could not be judged (see `twinrail rate --detail`): {tests}.", 0)
    print(summary(ratings))


def _cells(rating: "Rating") -> tuple[str, ...]:
    from ...solver.studies.outcome import margin_text

    margin, ohm, coverage = rating.pickup_margin, rating.drop_shunt_ohm, rating.broken_rail_coverage
    judged = [(t.margin, t.title) for t in rating.tests if t.margin is not None and not t.advisory]
    least = min(judged, key=lambda test: round(test[0], 2), default=None)
    return (
        rating.name,
        rating.verdict,
        "-" if margin is None else margin_text(margin),
        "-" if ohm is None else f"{ohm:.3f} Ω",
        # Rounded down, so that a rail with a gap in its cover never reads as whole.
        "-" if coverage is None else f"{int(coverage * 1000) / 1000:.1%}",
        f"{margin_text(least[0])} {least[1]}" if least else "-",
    )


def _print_tests(rating: "Rating") -> None:
    from ...solver.rating.judgement import status_text
    from ...solver.studies.outcome import margin_text

    rows = (
        (
            test.title,
            status_text(test),
            "" if test.margin is None else margin_text(test.margin),
            "does not bear on the verdict" if test.advisory else test.concern or "",
        )
        for test in rating.tests
    )
    for line, test in zip(table_lines(rows, right=(2,)), rating.tests, strict=True):
        print(f"    {line}")
        if test.worst_case:
            _print_wrapped(f"Worst: {test.worst_case}.", 8)
        for remark in test.remarks:
            if not any(remark in printed for printed in (*rating.reasons, *rating.cautions)):
                _print_wrapped(remark, 8)
    for hidden in rating.hidden_breaks:
        ways = [f"{sum(s.to_m - s.from_m for s in hidden.rails):.0f} m of rail"] * bool(hidden.rails)
        ways += [f"{len(hidden.wires)} cables and bonds"] * bool(hidden.wires) + ["leakage"] * hidden.by_earth
        _print_wrapped(f"The way round a break in {hidden.where}: {', '.join(ways)}.", 4)
    for wire in rating.wire_breaks:
        _print_wrapped(f"A break in {wire.name} is {wire.status}.", 4)
    print()
