"""Reads railML 3.1 and 3.2."""

import os
from bisect import bisect_right
from collections import defaultdict
from xml.etree.ElementTree import Element

from ....core.errors import FileError
from ....core.messages import msg
from ....core.node_kinds import DIAMOND, LINK
from ....core.polyline import dot
from ....core.records import MIN_LENGTH_M, Port
from ...common.imported_network import ImportedNetwork, ImportedTrack, Junction, Leg
from ...common.report import Report
from ...common.splitting import split_lines
from ...common.xml_values import enum_value
from ..detect_rules import start_network
from .coordinates import ElementEnd, outwards, stated_fork, turn
from .elements import Objects, by_id, index, label, name_of
from .junctions import AT_THE_END_M, JunctionReader, read_relations
from .objects import TrackObjects
from .tracks import ElementRange, NetElements, SpotLocation, micro_elements

_READ = (
    *("border", "bufferstop", "crossing", "electrificationsection", "levelcrossingis", "signalis"),
    *("switchis", "track", "traindetectionelement", "tvdsection", "signalil", "mileagechange", "deraileris"),
)
_LISTS = ("functionalinfrastructure", "geometry", "assetsforil", "assetsforinterlocking")
_NOT_IN_USE = ("closed", "conceptual", "disabled", "dismantled", "planned", "withdrawn")

Parts = dict[str, list[tuple[float, ImportedTrack]]]


def recognises(root: Element) -> bool:
    """Whether the root element is that of this format."""
    if root.tag.lower() not in ("railml", "infrastructure"):
        return False
    tags = {element.tag.lower() for child in root for element in (child, *child)}
    return "topology" in tags or ("tracks" not in tags and root.get("version", "").startswith("3"))


def read(
    root: Element, path: str | os.PathLike[str], situation: str | None, report: Report
) -> ImportedNetwork:
    """The file's network. `situation` must be None, and `path` is for errors. Raises `FileError`."""
    if situation is not None:
        raise FileError(path, f"there is no situation {situation!r}; railML has no situations")
    network = start_network(root, report)
    _count_unused(root, report)
    objects = index(root)
    report.source = f"railML {root.get('version') or 3}"
    elements = micro_elements(objects, report)
    if not elements:
        raise FileError(path, "it holds no track: there is no netElement of the micro level")
    relations = read_relations(objects, elements, report)
    switches = list(by_id(objects["switchis"], "switchIS", report).values())
    forks = [fork[1:] for switch in switches if (fork := stated_fork(switch, relations.ends))]
    tracks = NetElements(objects, elements, forks, report)
    network.title, network.lines = (root.findtext("metadata/title") or "").strip(), tracks.lines
    wired = _wired_stretches(objects, tracks, report)
    crossings = list(by_id(objects["crossing"], "crossing", report).values())
    midway: list[tuple[Element, list[SpotLocation]]] = []
    for element in JunctionReader(network, tracks, relations, report).read(switches, crossings):
        spots = [
            spot
            for spot in tracks.spots(element)
            if AT_THE_END_M < spot.at_m < tracks.lines[spot.line].length_m - AT_THE_END_M
        ]
        if element.tag == "crossing" and len(spots) == len({spot.line for spot in spots}) == 2:
            midway.append((element, spots))
        else:
            report.leave_out(msg("switch or crossing at no junction of the netRelations"), label(element))
    TrackObjects(objects, network, tracks, report).read()
    _report_states(objects, network, report)
    cuts = {key: [at_m for stretch in ranges for at_m in stretch[1:]] for key, ranges in wired.items()}
    for spot in (spot for _, spots in midway for spot in spots):
        cuts[spot.line].append(spot.at_m)
    parts = split_lines(network, cuts)
    for key, ranges in wired.items():
        _electrify(parts[key], ranges)
    for element, spots in midway:
        _cross(network, element, spots, parts, report)
    return network


def _count_unused(root: Element, report: Report) -> None:
    lists = (group for e in root.iter() if e.tag.lower() in _LISTS for group in e)
    report.unused.update(e.tag for group in lists for e in group if e.tag.lower() not in _READ)
    report.unused.update(e.tag for e in root if e.tag.lower() in ("timetable", "rollingstock"))


def _report_states(objects: Objects, network: ImportedNetwork, report: Report) -> None:
    taken = {
        item.source_id for item in (*network.items, *network.junctions.values(), *network.lines.values())
    }
    taken.update(track.get("id", "") for track in objects["track"])
    for state in objects["elementstate"]:
        if (
            enum_value(state, "value") in _NOT_IN_USE
            and (key := state.get("referstoelement"))
            and key in taken
        ):
            report.assume(
                msg("object that is {state}, taken as in use", state=enum_value(state, "value")), key
            )


def _wired_stretches(objects: Objects, tracks: NetElements, report: Report) -> dict[str, list[ElementRange]]:
    """The electrified stretches of every line, in order and apart from each other."""
    sections = objects["electrificationsection"]
    if not sections:
        report.assume(msg("the file says nothing of electrification; all track is taken as electrified"))
        for line in tracks.lines.values():
            line.guessed |= {"electrified"}
        return {key: [ElementRange(key, 0.0, line.length_m)] for key, line in tracks.lines.items()}
    stated: dict[str, list[ElementRange]] = defaultdict(list)
    for section in sections:
        stretches = list(tracks.stretches(section))
        if not stretches:
            report.leave_out(msg("electrificationSection on no known netElement"), label(section))
        for stretch in stretches:
            stated[stretch.line] += [] if enum_value(section, "contactlinetype") == "none" else [stretch]
    wired: dict[str, list[ElementRange]] = {}
    for key, line in tracks.lines.items():
        if key not in stated:
            line.guessed |= {"electrified"}
            report.assume(
                msg("netElement in no electrificationSection, taken as not electrified"), line.label
            )
        wired[key] = merged = []
        for stretch in sorted(stated[key]):
            if merged and stretch.from_m <= merged[-1].to_m + AT_THE_END_M:
                merged[-1] = merged[-1]._replace(to_m=max(merged[-1].to_m, stretch.to_m))
            else:
                merged.append(stretch)
    return wired


def _electrify(parts: list[tuple[float, ImportedTrack]], wired: list[ElementRange]) -> None:
    for start_m, line in parts:
        middle = start_m + line.length_m / 2
        before = bisect_right(wired, middle, key=lambda stretch: stretch.from_m)
        line.electrified = before > 0 and middle <= wired[before - 1].to_m


def _cross(
    network: ImportedNetwork, element: Element, spots: list[SpotLocation], parts: Parts, report: Report
) -> None:
    """A diamond may lie partway along two netElements, which are cut there by now."""
    halves: list[tuple[ImportedTrack, ImportedTrack]] = []
    for spot in spots:
        line_parts = parts[spot.line]
        after = bisect_right(line_parts, spot.at_m + MIN_LENGTH_M, key=lambda part: part[0]) - 1
        leg = line_parts[after][1].start
        if after < 1 or leg is None or network.junctions[leg.junction].type != LINK:
            report.leave_out(msg("crossing at the place of another"), label(element))
            return
        halves.append((line_parts[after - 1][1], line_parts[after][1]))
    a1, a2, b1, b2 = (ElementEnd(str(number), number % 2 == 0) for number in range(4))
    lines = dict(zip((a1, a2, b1, b2), (*halves[0], *halves[1]), strict=True))
    shapes = {tip.element: line.points for tip, line in lines.items()}
    if (directions := outwards(shapes, (a2, b2))) and dot(*directions) < 0:
        b1, b2 = b2, b1
    if not (side := turn(shapes, a2, b2)):
        report.assume(msg("junction whose left and right legs are a guess"), label(element))
    key = f"crossing {element.get('id')}"
    for _, after_line in halves:
        del network.junctions[after_line.start.junction if after_line.start else ""]
    network.junctions[key] = Junction(source_id=element.get("id", ""), name=name_of(element), type=DIAMOND)
    ports: tuple[Port, ...] = ("left1", "left2", "right1", "right2")
    for tip, port in zip((a1, a2, b1, b2) if side >= 0 else (b1, b2, a1, a2), ports, strict=True):
        setattr(lines[tip], "end" if tip.last else "start", Leg(key, port))
