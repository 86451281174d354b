"""Makes a plan of a network, repairing what would keep it from being whole."""

import re
from collections import defaultdict
from dataclasses import replace
from functools import partial

from ...core.messages import Message, msg
from ...core.node_kinds import OPEN_END, PORTS
from ...core.plan import Plan
from ...core.records import MIN_LENGTH_M, End, Header, LevelCrossing, Node, Track, kind_of
from ...editing.draft import Draft
from ...editing.level_crossings import join_parts
from ...schematic import place_on_sheet
from ...topology.derived import Derived, derive
from ...topology.line_names import line_names
from .area import Stretches
from .axle_counters import propose_boundaries
from .cropping import crop
from .declared_circuits import name_circuits
from .flyovers import store_flyovers
from .imported_network import USUAL_RATIO, ImportedNetwork, ImportedTrack, Junction, Leg
from .neighbours import guess_neighbours, measure_neighbours
from .position_repair import keep_frogs_inside, mark_fouling, separate_bonds
from .report import Report, ReportedPlace, plural_noun
from .uncertain_sides import choose_sides

_MAX_NAME = 200
# A leg that the file lacks altogether is made long enough to hold its frog.
_STUB_M = 40.0
_LIKE_A_CIRCUIT = re.compile(r"[A-Z]?\d+[A-Z]?T")


def build_plan(
    network: ImportedNetwork, report: Report, wanted: Stretches | None = None, axle_counters: bool = False
) -> Plan:
    """A valid plan of the `wanted` stretches, or of all. It changes `network`, and adds to `report`.

    With `axle_counters`, each axle counter becomes a boundary.
    """
    _count(network, report)
    _complete_ports(network, report)
    choose_sides(network, report)
    _spread_electrification(network)
    electrified = any(line.electrified for line in network.lines.values())
    unstated = network.guessed if electrified else network.guessed - {"traction"}
    header = Header(
        title=network.title[:_MAX_NAME],
        rules=network.rules,
        traction=("ac" if network.traction == "ac" else "dc") if electrified else "none",
        guessed=tuple(name for name in ("rules", "traction") if name in unstated),
    )
    draft = Draft(Plan(header=header))
    tracks = _add_tracks(draft, network, report)
    for key, name in line_names(draft.plan).items():
        draft.change(draft.get(Track, key), line=name)
    roads: dict[str, list[LevelCrossing]] = defaultdict(list)
    for item in network.items:
        track = tracks[item.line]
        record = draft.add(
            item.kind,
            track=track.id,
            at_m=min(max(round(item.at_m, 3), 0.0), track.length_m),
            source_id=item.source_id[:_MAX_NAME],
            name=item.name[:_MAX_NAME],
            guessed=tuple(sorted(item.guessed)),
            **item.fields,
        )
        if isinstance(record, LevelCrossing):
            roads[item.road or item.source_id or record.id].append(record)
    for parts in (parts for parts in roads.values() if len(parts) > 1):
        stated = [part.width_m for part in parts if "width_m" not in part.guessed]
        join_parts(draft, parts, **({"width_m": max(stated)} if stated else {}))
    keep_frogs_inside(draft, report)
    separate_bonds(draft, report)
    mark_fouling(draft, network.fouling, report)
    counters = [(tracks[line].id, at_m) for line, at_m in network.axle_counters]
    named = [replace(name, line=tracks[name.line].id) for name in network.circuit_names]
    name_circuits(draft, network.circuits, counters, report, named, network.lists_all_circuits)
    if axle_counters:
        propose_boundaries(draft, counters, report)
        keep_frogs_inside(draft, report)
    courses = {tracks[key].id: line.points for key, line in network.lines.items()}
    if wanted is not None:
        courses = crop(draft, {tracks[key].id: parts for key, parts in wanted.items()}, courses, report)
    measure_neighbours(draft, courses, network.may_be_diagram)
    guess_neighbours(draft, place_on_sheet(draft, courses), report)
    store_flyovers(draft, courses, not network.may_be_diagram)
    plan = draft.done()
    report.name_places(partial(_place_name, derive(plan)))
    return plan


def _place_name(derived: Derived, place: ReportedPlace) -> Message:
    """As the sheet names it. A track with no name goes by its id in the source file."""
    track = derived.plan.get(Track, place.track)
    if track.source_id and not track.name:
        name = msg("at {km} on {track}", km=derived.names.km(track.id, place.at_m), track=track.source_id)
    else:
        name = derived.names.at(track.id, place.at_m)
    return (
        name
        if place.section_m is None
        else msg("{place} ({length:.0f} m)", place=name, length=place.section_m)
    )


def _count(network: ImportedNetwork, report: Report) -> None:
    report.read[plural_noun("track")] = sum(line.electrified is not None for line in network.lines.values())
    kinds = sorted(junction.type for junction in network.junctions.values())[::-1]
    # A level crossing is an item on each of its tracks, and counts once.
    kinds += (
        kind
        for kind, _ in sorted({(kind_of(item.kind), item.road or item.source_id) for item in network.items})
    )
    report.read.update(map(plural_noun, kinds))


def _complete_ports(network: ImportedNetwork, report: Report) -> None:
    """Give every line two junctions, and every port one line."""
    taken: set[Leg] = set()

    def open_end() -> Leg:
        key = f"\0{len(network.junctions)}"  # No file can hold this id.
        network.junctions[key] = Junction(source_id="", type=OPEN_END)
        return Leg(key, "end")

    def claim(leg: Leg | None, line: ImportedTrack) -> Leg:
        if leg in taken:
            report.repair(msg("track to a leg that another track has, given an open end"), line.label)
        free_leg = open_end() if leg is None or leg in taken else leg
        taken.add(free_leg)
        return free_leg

    for line in network.lines.values():
        line.start, line.end = claim(line.start, line), claim(line.end, line)
    for key, junction in list(network.junctions.items()):
        for leg in (Leg(key, port) for port in PORTS[junction.type]):
            if leg not in taken:
                stub = ImportedTrack(
                    source_id="", start=leg, end=open_end(), length_m=_STUB_M, electrified=None
                )
                stub.guessed = frozenset({"length_m"})
                network.lines[f"\0{len(network.lines)}"] = stub
                report.repair(
                    msg("missing leg, made {length:g} m long with an open end", length=_STUB_M),
                    junction.label,
                )


def _spread_electrification(network: ImportedNetwork) -> None:
    wired: dict[str, bool] = defaultdict(bool)
    for line in network.lines.values():
        for leg in (line.start, line.end):
            if leg and line.electrified:
                wired[leg.junction] = True
    for key, line in network.lines.items():
        if line.electrified is None:
            meets = any(wired[leg.junction] for leg in (line.start, line.end) if leg)
            network.lines[key] = replace(line, electrified=meets)


def _add_tracks(draft: Draft, network: ImportedNetwork, report: Report) -> dict[str, Track]:
    """The tracks by the key of their line. They are not placed on the sheet yet."""
    nodes: dict[str, str] = {}
    for key, junction in network.junctions.items():
        ratio, guessed = junction.ratio, set(junction.guessed)
        if ratio is None or not 1 <= ratio <= 100:
            ratio = USUAL_RATIO
            if len(PORTS[junction.type]) > 2:
                guessed.add("ratio")
                report.assume(
                    msg("junction with no usable angle, taken as 1:{ratio:g}", ratio=ratio), junction.label
                )
        nodes[key] = draft.add(
            Node,
            x=0.0,
            y=0.0,
            type=junction.type,
            ratio=ratio,
            hand=junction.hand,
            frog_m=junction.frog_m,
            name=junction.name[:_MAX_NAME],
            source_id=junction.source_id[:_MAX_NAME],
            guessed=tuple(sorted(guessed)),
        ).id
    tracks: dict[str, Track] = {}
    circuits = {circuit.name for circuit in (*network.circuits, *network.circuit_names)} - {""}
    for key, line in network.lines.items():
        if line.length_m < MIN_LENGTH_M:
            report.repair(
                msg("track with next to no length, made {length:g} m long", length=MIN_LENGTH_M), line.label
            )
        start, end = (End(nodes[leg.junction], leg.port) for leg in (line.start, line.end) if leg)
        tracks[key] = draft.add(
            Track,
            start=start,
            end=end,
            length_m=max(round(line.length_m, 3), MIN_LENGTH_M),
            electrified=line.electrified,
            main=line.main,
            guessed=tuple(sorted(line.guessed)),
            line=line.km_line.strip()[:_MAX_NAME],
            km_start=line.km_start,
            km_end=line.km_end,
            name=line.name[:_MAX_NAME],
            name_drawn=line.name_drawn
            and not (line.name in circuits or _LIKE_A_CIRCUIT.fullmatch(line.name)),
            source_id=line.source_id[:_MAX_NAME],
        )
    return tracks
