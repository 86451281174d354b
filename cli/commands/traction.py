"""`twinrail traction`: how the current of a train at a chosen place returns."""

import argparse
from typing import TYPE_CHECKING, Any

from ...model import Plan, load
from ...model.core.errors import TwinrailError
from ...model.core.records import Circuit, OnTrack, Record, Wire, describe
from ...model.core.text_format import single_spaced
from ..output import print_json
from .scenario import named_track

if TYPE_CHECKING:
    from ...solver.traction.sharing import Sharing

_MIN_SHARE = 0.01  # Of the train's current, for a line in the table.


def register(subparsers: Any) -> None:
    about = "show how a train's current shares out over rails, bonds and cables"
    parser = subparsers.add_parser("traction", help=about, description=about)
    parser.add_argument("plan", metavar="PLAN")
    place = parser.add_mutually_exclusive_group(required=True)
    place.add_argument("--circuit", metavar="NAME", help="the train stands at this circuit's feed")
    place.add_argument("--track", metavar="NAME", help="or on this track, given by its name or id")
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
    found = share(plan, track, at_m)
    if args.json:
        rails = [
            {"track": part.track, "from_m": part.from_m, "to_m": part.to_m, "left_a": left, "right_a": right}
            for part, left, right in found.rails
        ]
        bonds = {bond: load._asdict() for bond, load in found.bonds.items()}
        print_json(found._asdict() | {"rails": rails, "bonds": bonds})
    else:
        supply = f"at {found.hz:.4g} Hz" if found.hz else "DC"
        print(
            f"A train at {at_m:g} m on {_name(plan, track)} "
            f"draws {found.train_a:g} A {supply} ({found.standing})."
        )
        print(f"The rails under it stand at {found.rail_v:.1f} V.")
        _print_tables(plan, found)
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
    track = named_track(plan, args.plan, args.track)
    return track.id, track.length_m / 2 if args.at is None else args.at


def _name(plan: Plan, object_id: str) -> str:
    from ...model.core.records import OnRail, kind_of

    owner, curve, _ = object_id.partition("#")
    record = plan.get(Record, owner)
    place: object = record
    if isinstance(record, Wire) and not record.name:
        place = record.a if isinstance(record.a, OnRail) else plan.objects[record.a.object]
    if isinstance(place, OnTrack | OnRail):
        return f"{kind_of(record).replace('_', ' ')} at {place.at_m:g} m on {_name(plan, place.track)}"
    return ("the curve of " if curve else "") + single_spaced(describe(record))


def _print_tables(plan: Plan, found: "Sharing") -> None:
    least = _MIN_SHARE * found.train_a
    runs: list[tuple[str, float, float, int, int]] = []
    for part, left, right in found.rails:
        amperes = round(left), round(right)
        same = runs and (runs[-1][0], *runs[-1][3:]) == (part.track, *amperes)
        runs.append((part.track, runs.pop()[1] if same else part.from_m, part.to_m, *amperes))
    rails = [
        (f"{_name(plan, track)}, {start:g} to {end:g} m", left, right)
        for track, start, end, left, right in runs
        if max(left, right) >= least
    ]

    def rows(currents: dict[str, Any], over: float) -> list[tuple[Any, ...]]:
        each = ((key, value if isinstance(value, tuple) else (value,)) for key, value in currents.items())
        return [(_name(plan, key), *values) for key, values in each if max(values) >= over]

    tables = (
        (("Rails", "Left A", "Right A"), rails, 0),
        (("Impedance bonds", "Tap A", "Half A", "Unbalance A"), rows(found.bonds, least), 0),
        (("Cables and boosters", "A"), rows(found.wires, least), 0),
        (("Feeds and relays", "A"), rows(found.ends, 0.01), 2),
        (("Substations", "A"), rows(found.substations, 0.0), 0),
    )
    width = max(len(row[0]) for heads, table, _ in tables for row in (heads, *table))
    for (title, *heads), table, digits in (table for table in tables if table[1]):
        print(f"\n{title:<{width}}" + "".join(f"{head:>13}" for head in heads))
        for name, *values in table:
            print(f"{name:<{width}}" + "".join(f"{value:13.{digits}f}" for value in values))
    print(f"\nRails, bonds and cables with under {least:g} A are left out.")
