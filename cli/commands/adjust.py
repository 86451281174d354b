"""`twinrail adjust`: chooses the settings of a plan's circuits, and says what it found."""

import argparse
from typing import TYPE_CHECKING, Any

from ...model import load, save
from ...model.core.errors import TwinrailError
from ...model.core.records import Circuit
from ...model.core.text_format import counted, single_spaced
from ..console import progress_lines
from ..output import print_json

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
    names = [single_spaced(found.name) + "*" * bool(found.assumed) for found in report]
    width = max([7, *map(len, names)])
    if report:
        print(f"{'Circuit':<{width}}  Margin  Clear VA  Occupied VA  Settings")
    for name, found in zip(names, report, strict=True):
        margin, clear, occupied = (
            "-" if value is None else f"{value:.2f}"
            for value in (found.margin, found.clear_va, found.occupied_va)
        )
        settings = " ".join(f"{key}={value:g}" for key, value in sorted(found.settings.items()))
        print(f"{name:<{width}}  {margin:>6}  {clear:>8}  {occupied:>11}  {settings}")
        for text in filter(None, (found.remark, found.commissioning_remark, found.battery)):
            print("   ", single_spaced(text))
    if any(found.assumed for found in report):
        print("* rests on assumed values")
    failed = sum(not found.works for found in report)
    print(f"{counted(len(report), 'circuit')}, {failed} with no working setting")
