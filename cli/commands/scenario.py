"""The options that put trains and faults on a plan."""

import argparse
import math
from typing import TYPE_CHECKING

from ...model import Plan, TwinrailError

if TYPE_CHECKING:
    from ...solver.network.faults import Scenario, Shunt

_USUAL_TEST = "trains-shunt"


def add_scenario_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--train",
        nargs=3,
        action="append",
        default=[],
        metavar=("TRACK", "M", "OHM"),
        help="put an axle in the netlist; may be repeated",
    )
    parser.add_argument(
        "--worst", metavar="CIRCUIT", help="put this circuit's worst case in the netlist: trains and fault"
    )
    parser.add_argument("--test", metavar="KEY", help=f"the test whose worst case that is ({_USUAL_TEST})")


def chosen_scenario(plan: Plan, args: argparse.Namespace) -> "Scenario | None":
    """The trains and the worst case that the options ask for, or None if they ask for none."""
    from ...solver.network.conditions import WET
    from ...solver.network.faults import Scenario

    if args.test is not None and args.worst is None:
        raise TwinrailError("--test goes with --worst")
    trains = tuple(_train(plan, args.plan, *words) for words in args.train)
    if args.worst is None:
        return Scenario("", trains, WET, 1.0) if trains else None
    worst = _worst(plan, args)
    return worst._replace(faults=(*worst.faults, *trains))


def _train(plan: Plan, path: str, name: str, at: str, resistance: str) -> "Shunt":
    from ...solver.network.faults import Shunt
    from ..lookup import find_track

    track = find_track(plan, path, name)
    try:
        at_m, ohm = float(at), float(resistance)
    except ValueError:
        raise TwinrailError(f"--train takes metres and ohms, not {at!r} and {resistance!r}") from None
    if not 0 <= at_m <= track.length_m:
        raise TwinrailError(f"Track {name!r} has no place at {at_m:g} m: it is {track.length_m:g} m long")
    if not 0 <= ohm < math.inf:
        raise TwinrailError(f"The resistance of a train must be 0 Ω or more, not {ohm:g}")
    return Shunt(track.id, at_m, ohm)


def _worst(plan: Plan, args: argparse.Namespace) -> "Scenario":
    from ...solver import rate

    rating = next((rating for rating in rate(plan) if rating.name == args.worst), None)
    if rating is None:
        raise TwinrailError(f"{args.plan} has no circuit named {args.worst!r}")
    if rating.verdict == "unrated":
        raise TwinrailError(f"{args.worst} is unrated, so it has no worst case. {' '.join(rating.reasons)}")
    cases = {test.key: test.scenario for test in rating.tests if test.scenario}
    if (key := args.test or _USUAL_TEST) not in cases:
        raise TwinrailError(f"{args.worst} has a worst case to write for {', '.join(cases)}, not for {key!r}")
    return cases[key]
