"""`twinrail adjust`: chooses the settings of a plan's circuits, and says what it found."""

import argparse
from typing import TYPE_CHECKING, Any

from ...model import load, save
from ...model.core.errors import TwinrailError
from ...model.core.records import Circuit
from ...model.core.text_format import single_spaced
from ..console import progress_lines
from ..output import counted, print_json, table_lines

if TYPE_CHECKING:
    from ...solver.adjuster.result import Adjustment


def register(subparsers: Any) -> None:
    about = "choose voltages, resistors and capacitors for the best worst-case margin"
    parser = subparsers.add_parser("adjust", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    parser.add_argument("-o", "--output", metavar="PLAN", help="write the plan with these settings")
    parser.add_argument("--circuit", metavar="NAME", action="append", help="only this one; may be repeated")
    parser.add_argument("--json", action="store_true", help="print the report as JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    plan = load(args.plan)
    from ...solver.adjuster.run import adjust_and_report

    circuits = plan.all(Circuit)
    if unknown := sorted(set(args.circuit or ()) - {circuit.name for circuit in circuits}):
        raise TwinrailError(f"{args.plan} has no circuit named {unknown[0]!r}")
    ids = [circuit.id for circuit in circuits if not args.circuit or circuit.name in args.circuit]
    adjusted, report = adjust_and_report(plan, ids, progress_lines())
    if args.output:
        save(adjusted, args.output)
    if args.json:
        print_json({"circuits": report})
        return 0
    _print_table(report)
    print(
        f"Wrote {args.output}." if args.output else "Nothing was written: give -o PLAN to keep the settings."
    )
    print("`twinrail rate` gives the verdicts. Twinrail is a design aid, not a certified tool.")
    return 0


def _print_table(report: "list[Adjustment]") -> None:
    rows: list[tuple[str, ...]] = [("Circuit", "Margin", "Clear VA", "Occupied VA", "Settings")]
    for adjustment in report:
        figures = (adjustment.margin, adjustment.clear_va, adjustment.occupied_va)
        rows.append(
            (
                adjustment.name + "*" * bool(adjustment.assumed),
                *("-" if value is None else f"{value:.2f}" for value in figures),
                " ".join(f"{key}={value:g}" for key, value in sorted(adjustment.settings.items())),
            )
        )
    heading, *lines = table_lines(rows, right=(1, 2, 3))
    if report:
        print(heading)
    for line, adjustment in zip(lines, report, strict=True):
        print(line)
        for text in filter(None, (adjustment.remark, adjustment.commissioning_remark, adjustment.battery)):
            print("   ", single_spaced(text))
    if any(adjustment.assumed for adjustment in report):
        print("* rests on assumed values")
    failed = sum(not adjustment.works for adjustment in report)
    print(f"{counted(len(report), 'circuit')}, {failed} with no working setting")
