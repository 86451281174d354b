"""`twinrail import`: makes a plan of another program's file."""

import argparse
from typing import Any

from ...model.core.errors import TwinrailError
from ...model.storage.plan_file import save
from ..paths import refuse_overwriting


def register(subparsers: Any) -> None:
    about = "make a plan of an IMX, railML or DXF file"
    parser = subparsers.add_parser("import", help=about, description=about)
    parser.add_argument("file", metavar="FILE", help="the file, or a zip archive that holds it")
    parser.add_argument("-o", "--output", metavar="PLAN", required=True, help="the plan to write")
    parser.add_argument("--situation", metavar="NAME", help="such as initial or new (default: the first)")
    parser.add_argument("--rules", metavar="NAME", help="the rule set (default: as suits the file)")
    parser.add_argument(
        "--axle-counters", action="store_true", help="propose a boundary at each axle counter"
    )
    area = parser.add_argument_group("just an area").add_mutually_exclusive_group()
    corners = ("X1", "Y1", "X2", "Y2")
    area.add_argument("--box", nargs=4, type=_number, metavar=corners, help="two corners on the file's map")
    area.add_argument("--km", nargs=2, type=_number, metavar=("FROM", "TO"), help="a kilometre range")
    area.add_argument("--around", nargs=2, metavar=("NAME", "METRES"), help="a distance round an object")
    cad = parser.add_argument_group("a DXF's centre lines")
    cad.add_argument("--layers", nargs="+", metavar="LAYER", help="the layers that hold them; * is any text")
    cad.add_argument("--units", metavar="UNIT", help="mm, cm, m, km, in or ft (default: the file's own)")
    cad.add_argument("--tolerance", type=_number, metavar="METRES", help="join within this (default: 0.25)")
    parser.add_argument("-v", "--verbose", action="store_true", help="name every object in the report")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ...model.importers import Around, Box, CentreLines, Kilometres, import_file

    refuse_overwriting(args.file, args.output)
    area = Box(*args.box) if args.box else Kilometres(*args.km) if args.km else None
    if args.around:
        try:
            area = Around(args.around[0], _number(args.around[1]))
        except argparse.ArgumentTypeError as error:
            raise TwinrailError(f"argument --around: {error}") from error
    # No layer's name can hold a comma.
    layers = [name.strip() for names in args.layers or () for name in names.split(",") if name.strip()]
    traced = layers or args.units or args.tolerance is not None
    plan, report = import_file(
        args.file,
        args.situation,
        area=area,
        axle_counters=args.axle_counters,
        rules=args.rules,
        centre_lines=CentreLines(layers, args.units, args.tolerance) if traced else None,
    )
    save(plan, args.output)
    print(report.text(None) if args.verbose else report.text())
    print(f"Wrote {args.output}. It has no feeds, relays or bonding yet: `twinrail design` adds them.")
    return 0


def _number(text: str) -> float:
    try:
        if abs(value := float(text.replace(",", "."))) < 1e9:
            return value
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a usable number")
