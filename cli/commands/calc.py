"""`twinrail calc`: solves one straight circuit."""

import argparse
import math
from typing import Any

from ...model.catalogue import circuit_types
from ...model.core.errors import TwinrailError
from ...model.core.plan import Plan
from ...model.core.records import Header
from ...model.storage.plan_file import load_definitions
from ..output import print_json, table_lines


def register(subparsers: Any) -> None:
    about = "solve one straight circuit at nominal supply, with no cables and no leakage to earth"
    parser = subparsers.add_parser("calc", help=about, description=about)
    parser.add_argument("type", metavar="TYPE", help="a circuit type, such as nl-double-rail-75")
    parser.add_argument(
        "--length",
        metavar="M",
        type=float,
        required=True,
        help="from the feed to the relay; if centre-fed, from relay to relay",
    )
    parser.add_argument("--frequency", metavar="HZ", type=float, help="for a type that comes in several")
    parser.add_argument(
        "--feed-at", metavar="M", type=float, help="the place of a centre feed; the middle if left out"
    )
    parser.add_argument("--ballast", metavar="OHM_KM", type=float, default=math.inf, help="dry if left out")
    parser.add_argument("--shunt", metavar="OHM", type=float, help="a shunt across the rails; needs --at")
    parser.add_argument(
        "--at",
        metavar="M",
        type=float,
        help="the shunt's distance from the feed; negative behind a centre feed",
    )
    parser.add_argument(
        "--set",
        metavar="NAME=VALUE",
        type=_setting,
        action="append",
        default=[],
        help="a setting, or a value of the type to replace; may be repeated",
    )
    parser.add_argument(
        "--adjust", metavar="NAME", help="find the setting at which the clear relay just picks up"
    )
    parser.add_argument("--types", metavar="FILE", help="a file of your own types, or a plan that has some")
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ...solver.analysis.single_circuit import calculate

    if (args.shunt is None) != (args.at is None):
        raise TwinrailError("--shunt and --at go together: give both or neither")
    shunt = None if args.shunt is None else (args.shunt, args.at)
    definitions = load_definitions(args.types) if args.types is not None else ()
    result = calculate(
        args.type,
        args.length,
        args.ballast,
        shunt,
        dict(args.set),
        args.adjust,
        args.frequency,
        args.feed_at,
        definitions,
    )
    if args.json:
        print_json(result._asdict())
        return 0
    kind, level = circuit_types(Plan(header=Header(definitions=definitions)))[args.type], result.relay_level
    state = "down" if level <= result.drop_away else "in the forbidden zone"
    if level >= result.pick_up * (1 - 1e-6):
        state = "up"
    angle = "" if result.relay_angle_deg is None else f" at ψ = {result.relay_angle_deg:.1f}°"
    both = ", ".join(f"{each:.4f}" for each in result.relay_levels)
    rows = [
        ("Relay level", f"{level:.4f} {kind.level_unit}: {state}"),
        *([("Ahead, behind", both)] if len(result.relay_levels) > 1 else []),
        ("Pick-up, drop-away", f"{result.pick_up:.4f}, {result.drop_away:.4f}"),
        ("Relay current", f"{result.relay_current_a:.4f} A{angle}"),
        ("Rails at the relay", f"{result.rail_voltage_v:.3f} V"),
        ("Feed current", f"{result.feed_current_a:.3f} A, and {result.track_current_a:.3f} A into the rails"),
        *([("Shunt current", f"{result.shunt_current_a:.3f} A")] if shunt else []),
        ("Settings", ", ".join(f"{name}={value:.5g}" for name, value in result.settings.items())),
        *([("Assumed values", ", ".join(result.assumed))] if result.assumed else []),
    ]
    print(f"{kind.title}, at {result.frequency_hz:g} Hz" if len(kind.frequencies_hz) > 1 else kind.title)
    for line in table_lines(rows):
        print(f"  {line}")
    return 0


def _setting(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    try:
        return name.strip(), float(value)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=NUMBER") from None
