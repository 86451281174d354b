"""`twinrail rate`: rates every circuit of a plan."""

import argparse
import json
from collections import Counter, defaultdict
from typing import TYPE_CHECKING, Any

from ..model import load
from .console import counted, progress_lines

if TYPE_CHECKING:
    from ..solver import Rating

_KEYS = ("name", "verdict", "reasons", "pickup_margin", "drop_shunt_ohm", "broken_rail_coverage")


def register(subparsers: Any) -> None:
    about = "rate each circuit: clear, shunted and with a broken rail"
    parser = subparsers.add_parser("rate", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument("--json", action="store_true", help="print the ratings as JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    plan = load(args.plan)
    from ..solver import rate

    ratings = rate(plan, progress_lines())
    if args.json:
        keys = (*_KEYS, "circuit_id", "assumed", "notes")
        circuits = [{key: getattr(rating, key) for key in keys} for rating in ratings]
        print(json.dumps({"circuits": circuits}, indent=2, allow_nan=False))
    else:
        _print_table(ratings)
    return int(any(rating.verdict in ("fail", "unrated") for rating in ratings))


def summary(ratings: "list[Rating]") -> str:
    counts = Counter(rating.verdict for rating in ratings)
    parts = [f"{counts[verdict]} {verdict}" for verdict in ("pass", "marginal", "fail", "unrated")]
    return f"{counted(len(ratings), 'circuit')}: {', '.join(parts)}"


def _print_table(ratings: "list[Rating]") -> None:
    def figure(value: float | None, form: str) -> str:
        return "-" if value is None else form.format(value)

    def line(text: str) -> str:
        return " ".join(text.split())

    width = max([7, *(len(line(rating.name)) for rating in ratings)])
    marks: dict[tuple[str, ...], int] = defaultdict(lambda: len(marks) + 1)
    if ratings:
        print(f"{'Circuit':<{width}}  Verdict   Pick-up  Drop shunt  Broken rail  Assumed")
    for rating in ratings:
        # Rounded down, so that a rail with a gap in its cover never reads as whole.
        coverage = rating.broken_rail_coverage and int(rating.broken_rail_coverage * 1000) / 1000
        margin = figure(rating.pickup_margin, "{:.2f}")
        print(
            f"{line(rating.name):<{width}}  {rating.verdict:<8}  {margin:>7}  "
            f"{figure(rating.drop_shunt_ohm, '{:.3f} Ω'):>10}  {figure(coverage, '{:.1%}'):>11}"
            + (f"  [{marks[rating.assumed]}]" if rating.assumed else "")
        )
        for reason in rating.reasons:
            print(f"    {line(reason)}")
    for names, mark in marks.items():
        print(f"[{mark}] rests on assumed values: {', '.join(names)}")
    print(summary(ratings))
    print("Twinrail is a design aid, not a certified tool.")
