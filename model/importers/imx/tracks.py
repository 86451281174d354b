"""IMX topology: each MicroLink with its RailConnection becomes a line between two junctions."""

import math
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from ...core.messages import msg
from ...core.node_kinds import BUFFER_STOP, OPEN_END
from ...core.polyline import Polyline
from ...core.records import MAX_LENGTH_M, Point
from ..common.imported_network import ImportedNetwork, ImportedTrack, Leg
from ..common.report import Report
from ..common.splitting import split_lines
from ..common.xml_values import enum_value, finite_number
from .elements import label, points, refs
from .junctions import TYPES, JunctionSite, chain, read_site
from .kilometres import RIBBON, LinePart, Ribbons

# A connection is a track and a few passages. Joining them is quadratic, so a silly number is refused.
_MAX_PARTS = 200
# A stated length and the map may differ by this much without remark.
_AGREEMENT_M = 1.0


@dataclass
class Course:
    """A line on the map, to place objects by."""

    line: ImportedTrack
    shape: Polyline | None


class TrackReader:
    """Fills a network with lines and junctions. `objects` are the file's elements by id."""

    def __init__(self, objects: dict[str, Element], network: ImportedNetwork, report: Report) -> None:
        self.objects, self.network, self.report = objects, network, report
        self.sites = {puic: read_site(e, report) for puic, e in objects.items() if e.tag in TYPES}
        self.ribbons = Ribbons((e for e in objects.values() if e.tag == RIBBON), report)
        self.courses: dict[str, Course] = {}
        self.used: set[str] = set()  # The ids of the connections, tracks and passages that were taken.
        self._parts: dict[str, list[LinePart]] = {}  # Of the lines whose junctions share no ribbon.

    def read(self, situation: Element) -> None:
        for link in situation.iter("MicroLink"):
            self._read_link(link)
        legs = {leg for line in self.network.lines.values() for leg in (line.start, line.end) if leg}
        for puic, site in self.sites.items():
            free = [tag for tag, port in site.ports.items() if Leg(puic, port) not in legs]
            if len(free) < len(site.ports) or len(free) > 1:
                self.network.junctions[puic] = site.junction
                for tag in free:
                    self._add_own_leg(site, tag)
            elif site.junction.type == OPEN_END:
                self.report.unused[site.element.tag] += 1  # The last metres of rail behind a buffer stop.
            else:
                self.report.leave_out(msg("buffer stop that no MicroLink reaches"), label(site.element))
        for puic, element in self.objects.items():
            if element.tag in ("RailConnection", "Track") and puic not in self.used:
                self.report.leave_out(msg("{kind} that no MicroLink uses", kind=element.tag), label(element))

    def finish(self) -> None:
        """Cut each track that leads from one railway line to another, once its objects are placed."""
        cuts = {key: [part.from_m for part in parts] for key, parts in self._parts.items()}
        for key, pieces in split_lines(self.network, cuts).items():
            for (_, line), part in zip(pieces, self._parts[key], strict=False):
                _, line.km_line, line.km_start, line.km_end = part

    def _read_link(self, link: Element) -> None:
        puic = link.get("railConnectionRef") or link.get("implementationObjectRef") or ""
        connection = self.objects.get(puic)
        if connection is None or puic in self.used:
            self.report.leave_out(
                msg("MicroLink whose RailConnection is missing or taken"), puic or msg("no id")
            )
            return
        passages = refs(connection, "PassageRefs")
        part_ids = list(dict.fromkeys([*connection.get("trackRef", "").split(), *passages]))
        self.used.update((puic, *part_ids))
        ends = [self._leg(link.find(name), passages) for name in ("FromMicroNode", "ToMicroNode")]
        parts = {ref: course for ref in part_ids if len(course := points(self.objects.get(ref))) > 1}
        mapped = _course(parts, *ends) if 0 < len(parts) <= _MAX_PARTS else []
        length_m = self._length(connection, mapped, whole=len(parts) == len(part_ids))
        if length_m is None:
            self.report.leave_out(msg("RailConnection with no usable length or geometry"), label(connection))
            return
        start, end = (Leg(end[0].junction.source_id, end[0].ports[end[1]]) if end else None for end in ends)
        name = connection.get("name", "")
        line = ImportedTrack(
            source_id=puic, name=name, start=start, end=end, length_m=length_m, points=mapped
        )
        self._electrify(line, connection)
        # A connection is named after a turnout's leg, such as 85AT, which on a sheet reads as a circuit.
        line.name_drawn = False
        first, last = ends
        if first and last and (kms := self.ribbons.between(first[0].element, last[0].element, line.label)):
            line.km_line, line.km_start, line.km_end = kms
        elif (
            first and last and (on := self.ribbons.parts(first[0].element, last[0].element, mapped, length_m))
        ):
            self._parts[puic] = on
            remark = msg(
                "track whose ends share no kilometre ribbon, put on those that it follows on the map"
            )
            self.report.assume(remark, line.label)
        if None in ends:
            self.report.repair(
                msg("track to a missing or unknown kind of junction, given an open end"), line.label
            )
        self.network.lines[puic] = line
        self.courses[puic] = Course(line, Polyline(mapped) if mapped else None)

    def _leg(self, node: Element | None, passages: list[str]) -> tuple[JunctionSite, str] | None:
        if node is None or (site := self.sites.get(node.get("nodeRef", ""))) is None:
            return None
        tag = site.tag_of(passages, node.get("portIndex", ""))
        return None if tag is None else (site, tag)

    def _length(self, connection: Element, mapped: list[Point], whole: bool) -> float | None:
        measured = Polyline(mapped).length if mapped else None
        stated = finite_number(connection.get("length"))
        if stated is not None and 0 < stated <= MAX_LENGTH_M:
            if measured and whole and abs(stated - measured) > _AGREEMENT_M:
                self.report.assume(
                    msg("track whose stated length is not that on the map, taken as stated"),
                    label(connection),
                )
            return stated
        if measured is None or measured > MAX_LENGTH_M:
            return None
        if "length" in connection.attrib:
            self.report.repair(msg("track with an unusable length, measured on the map"), label(connection))
        if not whole:
            self.report.repair(
                msg("track with part of its geometry missing, bridged straight"), label(connection)
            )
        return measured

    def _electrify(self, line: ImportedTrack, connection: Element) -> None:
        stated = enum_value(connection, "isElectrified")
        if stated not in ("yes", "true", "no", "false"):
            remark = (
                msg("track partly electrified, taken as electrified")
                if stated == "partial"
                else msg("track of unknown electrification, taken as electrified")
            )
            self.report.assume(remark, label(connection))
            line.guessed |= {"electrified"}
        line.electrified = stated not in ("no", "false")

    def _add_own_leg(self, site: JunctionSite, tag: str) -> None:
        """Where the file's area ends at a junction, its own passages still say where the leg runs."""
        if (reach := site.reach(tag)) is None or reach.length > MAX_LENGTH_M:
            return
        puic = site.passages[tag][0].get("puic", "")
        if puic and puic not in self.network.lines:
            start = Leg(site.junction.source_id, site.ports[tag])
            line = ImportedTrack(
                source_id=puic, start=start, end=None, length_m=reach.length, points=reach.points
            )
            line.electrified = None
            self.network.lines[puic] = line
            name = f"{label(site.element)} {tag.upper()}"
            self.report.repair(msg("leg that runs off the file's area, given an open end"), name)


def _course(
    parts: dict[str, list[Point]],
    start: tuple[JunctionSite, str] | None,
    end: tuple[JunctionSite, str] | None,
) -> list[Point]:
    """The line on the map from one junction to the other."""

    def passages_of(leg: tuple[JunctionSite, str] | None) -> list[str]:
        return [ref for p in leg[0].passages[leg[1]] if (ref := p.get("puic", "")) in parts] if leg else []

    if passages_of(end) and not passages_of(start):
        return _course(parts, end, start)[::-1]
    first, last = (leg[0].point if leg else None for leg in (start, end))
    if first is None and last is not None and not passages_of(start):
        return _course(parts, end, start)[::-1]
    # The first leg's passages go first: on a balloon loop, both legs begin at the same point.
    origin = first or next(iter(parts.values()))[0]
    head = chain(origin, [parts[ref] for ref in passages_of(start)])
    rest = [part for ref, part in parts.items() if ref not in passages_of(start)]
    line = Polyline(head + chain(head[-1] if head else origin, rest))
    # Rail runs on for some metres behind a buffer stop. Measures count from the stop itself.
    low, high = 0.0, line.length
    if start and first and start[0].junction.type == BUFFER_STOP:
        low = line.project(first)[0]
    if end and last and end[0].junction.type == BUFFER_STOP:
        high = line.project(last)[0]
    if high - low < 0.1:
        low, high = 0.0, line.length
    course = [line.point_at(low), *line.bends(low, high), line.point_at(high)]
    # Where a passage is missing, the line still has to reach its junction.
    before = [first] if first and not low and math.dist(first, course[0]) > 0.01 else []
    after = [last] if last and high == line.length and math.dist(last, course[-1]) > 0.01 else []
    return before + course + after
