"""`twinrail traction`: how the current of a train at a chosen place returns."""

import argparse
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from ...model import Plan, load
from ...model.core.errors import TwinrailError
from ...model.core.records import Circuit, OnTrack
from ...model.core.text_format import single_spaced
from ..output import print_json, table_lines

if TYPE_CHECKING:
    from ...solver.traction.sharing import Sharing

_MIN_SHARE = 0.01  # Of the train's current, for a line in the table.


def register(subparsers: Any) -> None:
    about = "show how a train's current shares out over rails, bonds and cables"
    parser = subparsers.add_parser("traction", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    place = parser.add_mutually_exclusive_group(required=True)
    place.add_argument("--circuit", metavar="NAME", help="the train stands at this circuit's feed")
    place.add_argument(
        "--track", metavar="NAME", help="or on this track, by its name, as the output shows it, or by its id"
    )
    parser.add_argument("--at", type=float, metavar="M", help="from the track's start; by default its middle")
    parser.add_argument("--current", type=float, metavar="A", help="by default the plan's train current")
    parser.add_argument("--json", action="store_true", help="print every current as JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ...model import edits

    plan = load(args.plan)
    from ...solver.traction.sharing import share

    if args.current is not None:
        if not 1 <= args.current <= 1e5:
            raise TwinrailError(f"The current must be from 1 to 100000 A, not {args.current:g}")
        plan = edits.change_header(plan, train_current_a=args.current)
    track, at_m = _place(plan, args)
    sharing = share(plan, track, at_m)
    if args.json:
        rails = [
            {"track": part.track, "from_m": part.from_m, "to_m": part.to_m, "left_a": left, "right_a": right}
            for part, left, right in sharing.rails
        ]
        bonds = {bond: load._asdict() for bond, load in sharing.bonds.items()}
        print_json(sharing._asdict() | {"rails": rails, "bonds": bonds})
    else:
        name_of = _namer(plan)
        supply = f"at {sharing.hz:.4g} Hz" if sharing.hz else "DC"
        print(
            f"A train at {at_m:g} m on {name_of(track)} "
            f"draws {sharing.train_a:g} A {supply} ({sharing.standing})."
        )
        print(f"The rails under it stand at {sharing.rail_v:.1f} V.")
        _print_tables(sharing, name_of)
    return 0


def _place(plan: Plan, args: argparse.Namespace) -> tuple[str, float]:
    if args.circuit is not None:
        from ...model.topology.derived import derive

        if args.at is not None:
            raise TwinrailError("--at goes with --track")
        circuit = next((c for c in derive(plan).circuits.all if c.name == args.circuit), None)
        if circuit is None:
            raise TwinrailError(f"{args.plan} has no circuit named {args.circuit!r}")
        where: Circuit | OnTrack = circuit.feeds[0] if circuit.feeds else circuit.record
        return where.track, where.at_m
    from ..lookup import find_track

    track = find_track(plan, args.plan, args.track)
    return track.id, track.length_m / 2 if args.at is None else args.at


def _namer(plan: Plan) -> Callable[[str], str]:
    """Gives the name of the object with this id, or of a slip's curve."""
    from ...model.topology.derived import derive
    from ..lookup import track_names

    tracks, names = track_names(plan), derive(plan).names

    def name_of(object_id: str) -> str:
        owner, curve, _ = object_id.partition("#")
        return ("the curve of " if curve else "") + (tracks.get(owner) or single_spaced(names.of(owner)))

    return name_of


def _print_tables(sharing: "Sharing", name_of: Callable[[str], str]) -> None:
    least = _MIN_SHARE * sharing.train_a
    runs: list[tuple[str, float, float, int, int]] = []
    for part, left, right in sharing.rails:
        amperes = round(left), round(right)
        same = runs and (runs[-1][0], *runs[-1][3:]) == (part.track, *amperes)
        runs.append((part.track, runs.pop()[1] if same else part.from_m, part.to_m, *amperes))
    rails = [
        (f"{name_of(track)}, {start:g} to {end:g} m", left, right)
        for track, start, end, left, right in runs
        if max(left, right) >= least
    ]

    def rows(currents: dict[str, Any], over: float) -> list[tuple[Any, ...]]:
        each = ((key, value if isinstance(value, tuple) else (value,)) for key, value in currents.items())
        return [(name_of(key), *values) for key, values in each if max(values) >= over]

    tables = (
        (("Rails", "Left A", "Right A"), rails, 0),
        (("Impedance bonds", "Tap A", "Half A", "Unbalance A"), rows(sharing.bonds, least), 0),
        (("Cables and boosters", "A"), rows(sharing.wires, least), 0),
        (("Feeds and relays", "A"), rows(sharing.ends, 0.01), 2),
        (("Substations", "A"), rows(sharing.substations, 0.0), 0),
    )
    cells: list[tuple[str, ...]] = []
    for headings, table, digits in tables:
        if table:
            cells += ((), headings)
            cells += ((name, *(f"{value:.{digits}f}" for value in values)) for name, *values in table)
    print(*table_lines(cells, right=(1, 2, 3)), sep="\n")
    print(f"\nRails, bonds and cables with under {least:g} A are left out.")
