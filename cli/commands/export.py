"""`twinrail export`: writes a plan's drawing, schedules and netlist."""

import argparse
from typing import Any, get_args

from ...export.formats import FORMATS
from ...model import Plan, TwinrailError, load
from ...model.core.records import Language, Paper
from ..paths import refuse_overwriting
from .scenario import add_scenario_options, chosen_scenario


def register(subparsers: Any) -> None:
    about = "write a plan's drawing, schedules or netlist"
    parser = subparsers.add_parser("export", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    for key, file_format in FORMATS.items():
        parser.add_argument(
            f"--{key}", metavar="FILE", help=f"{file_format.title}: {' or '.join(file_format.suffixes)}"
        )
    parser.add_argument(
        "--paper", choices=get_args(Paper), help="the paper of the OR sheets, in place of the plan's own"
    )
    parser.add_argument(
        "--language",
        choices=get_args(Language),
        help="the language of the sheets and the report, in place of the plan's own",
    )
    parser.add_argument(
        "--report-language", metavar="LANGUAGE", help="the report's language alone, such as en or nl"
    )
    parser.add_argument("--title-block", metavar="DXF", help="an office's title block, for this export")
    parser.add_argument("--layer-map", metavar="CSV", help="an office's DXF layers, for this export")
    parser.add_argument(
        "--hide",
        metavar="[FORMAT:]LAYERS",
        action="append",
        help="layers to hide on the OR sheets in place of the plan's own, such as NOTES,SIGNALS or pdf:none",
    )
    parser.add_argument(
        "--since", metavar="OLD", help="show work since this plan: new in red, removed in green"
    )
    add_scenario_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ...export import export
    from ...model.edits import set_paper
    from ...solver.rating.judgement import judge

    paths = {key: path for key in FORMATS if (path := getattr(args, key)) is not None}
    if not paths:
        raise TwinrailError(f"Name a file to write, with {' or '.join(f'--{key}' for key in FORMATS)}")
    plan = load(args.plan)
    if args.paper:
        plan = set_paper(plan, args.paper)
    refuse_overwriting(args.plan, *paths.values())
    plan = _for_office(plan, args, *paths.values())
    if args.since is not None:
        refuse_overwriting(args.since, *paths.values())
    since = None if args.since is None else load(args.since)
    export(
        plan,
        since=since,
        scenario=chosen_scenario(plan, args),
        language=args.report_language,
        hide=_hidden(args.hide, paths),
        **paths,
    )
    for path in paths.values():
        print(f"Wrote {path}")
    if paths.keys() - {"spice"} and not (judgement := judge(plan)).passed:
        print(f"{judgement} The files say so. See `twinrail verify`.")
    return 0


def _hidden(options: list[str] | None, paths: dict[str, str]) -> dict[str, list[str]] | None:
    """The layers that the `--hide` options name, by format."""
    if options is None:
        return None
    hidden: dict[str, list[str]] = {}
    for named, _, layers in (option.rpartition(":") for option in options):
        names = [name for name in layers.replace(",", " ").split() if name.lower() != "none"]
        for key in [named.strip().lower()] if named else (key for key in paths if FORMATS[key].revisable):
            hidden.setdefault(key, []).extend(names)
    return hidden


def _for_office(plan: Plan, args: argparse.Namespace, *targets: str) -> Plan:
    from ...export.dxf.layer_map import load_layer_map
    from ...model.cad.title_block import load_title_block
    from ...model.edits import change_header

    if args.language:
        plan = change_header(plan, language=args.language)
    if args.title_block is not None:
        refuse_overwriting(args.title_block, *targets)
        plan = change_header(plan, office_block=load_title_block(args.title_block))
    if args.layer_map is not None:
        refuse_overwriting(args.layer_map, *targets)
        plan = change_header(plan, layer_map=load_layer_map(args.layer_map))
    return plan
