"""Reads ProRail's IMSpoor XML (IMX), versions 1.2 to 12."""

import os
import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

from ...core.errors import FileError
from ...core.messages import msg
from ...core.records import Derailer, ImpedanceBond, Joint, LevelCrossing, OnTrack, Signal
from ..common.derailers import derailer_fields
from ..common.imported_network import DeclaredCircuit, ImportedNetwork, ImportedObject
from ..common.report import Report
from ..common.xml_values import enum_value, finite_number
from .elements import label, points, refs
from .junctions import TYPES
from .kilometres import RIBBON
from .tracks import Course, TrackReader

_ROOTS = ("imspoor", "signalingdesign")
_SITUATIONS = ("Situation", "InitialSituation", "NewSituation")
_ITEMS: dict[str, type[OnTrack]] = {
    "InsulatedJoint": Joint,
    "RailCoil": ImpedanceBond,
    "Signal": Signal,
    "LevelCrossing": LevelCrossing,
    "FlankProtectionSystem": Derailer,
}
_AXLE_COUNTER = "AxleCounterDetectionPoint"
_READ = {
    *TYPES,
    *_ITEMS,
    "RailConnection",
    "Track",
    "Passage",
    "TrackCircuit",
    "OpenLineTrack",
    RIBBON,
    "Project",
}
_RAILS = {"both": "both", "leftrail": "left", "rightrail": "right"}
# An object with no measure is put on its track only if its point lies this near.
_MAX_OFFSET_M = 25.0


def recognises(root: Element) -> bool:
    """Whether the root element is that of this format."""
    return root.tag.lower() in _ROOTS


def read(
    root: Element, path: str | os.PathLike[str], situation: str | None, report: Report
) -> ImportedNetwork:
    """The network of the named situation, or of the first. `path` is for errors. Raises `FileError`."""
    report.source = f"IMX {root.get('imxVersion', '')}".strip()
    chosen = _choose_situation(root, path, situation, report)
    objects = _index(chosen, report)
    project = root.find("Project")
    traction, stated = _traction(objects, report)
    network = ImportedNetwork("nl", traction, "" if project is None else project.get("name", ""))
    network.guessed = frozenset(() if stated else {"traction"})
    tracks = TrackReader(objects, network, report)
    tracks.read(chosen)
    if not tracks.courses:
        raise FileError(
            path, "it holds no track: no MicroLink names a usable RailConnection", report.situation
        )
    network.circuits = [_circuit(e, report) for e in objects.values() if e.tag == "TrackCircuit"]
    listed = {joint for circuit in network.circuits for joint in circuit.joints}
    for puic, element in objects.items():
        if element.tag in _ITEMS:
            for info, line, at_m in _places(element, tracks.courses, report):
                fields = _fields(element, info, puic in listed or not network.circuits, report)
                kind, name = _ITEMS[element.tag], element.get("name", "")
                item = ImportedObject(
                    source_id=puic, name=name, kind=kind, line=line, at_m=at_m, fields=fields
                )
                item.guessed = frozenset(_unstated(element, info, bool(network.circuits)))
                if kind is Derailer:
                    item.fields, item.guessed = _derailer(element, info, report)
                network.items.append(item)
        elif element.tag not in _READ:
            report.unused[element.tag] += 1
        if element.tag == "InsulatedJoint" and (fouled := _fouled(element) & network.junctions.keys()):
            network.fouling[puic] = fouled
        if element.tag == "OpenLineTrack":
            _mark_main(element, objects, network, report)
        if element.tag == _AXLE_COUNTER:
            network.axle_counters += (place[1:] for place in _places(element, tracks.courses, Report()))
    tracks.finish()
    return network


def _choose_situation(
    root: Element, path: str | os.PathLike[str], wanted: str | None, report: Report
) -> Element:
    offered = {
        e.tag: e for parent in (root, *root.findall("Project")) for e in parent if e.tag in _SITUATIONS
    }
    report.situations = tuple(offered)
    for name, element in offered.items():
        if wanted is None or name.lower() in (wanted.lower(), wanted.lower() + "situation"):
            report.situation = name
            return element
    if wanted is not None:
        holds = f"it holds {', '.join(offered)}" if offered else "it holds one design, and no situations"
        raise FileError(path, f"there is no situation {wanted!r}; {holds}")
    return root


def _index(situation: Element, report: Report) -> dict[str, Element]:
    objects: dict[str, Element] = {}
    for element in situation.iter():
        puic = element.get("puic")
        if puic and puic not in objects:
            objects[puic] = element
        elif puic:
            report.leave_out(msg("{kind} with the id of an earlier object", kind=element.tag), label(element))
        elif element.tag in _READ - {"Project"}:
            report.leave_out(msg("{kind} with no id", kind=element.tag), label(element))
    return objects


def _traction(objects: dict[str, Element], report: Report) -> tuple[str, bool]:
    """What electrified track carries, and whether the file leaves no doubt of that."""
    classes = {enum_value(e, "voltageClass") for e in objects.values() if e.tag == "RailConnection"}
    alternating = any(re.search(r"15000|25000|[12]5kv", name) for name in classes)
    if alternating and "v1500" in classes:
        report.assume(msg("the file has both DC and AC traction; the plan is taken as DC"))
    return "ac" if alternating and "v1500" not in classes else "dc", alternating != ("v1500" in classes)


def _circuit(element: Element, report: Report) -> DeclaredCircuit:
    joints = refs(element, "InsulatedJointRefs")
    joints += (bound.get("objectRef", "") for bound in element.iter("DemarcationObject"))
    stated = enum_value(element, "trackCircuitType")
    frequency = re.fullmatch(r"grs(50|75)hz", stated)
    if not frequency and stated not in ("", "unknown"):
        remark = msg(
            "circuit of type {type}, which is not in the catalogue", type=element.get("trackCircuitType")
        )
        report.assume(remark, label(element))
    return DeclaredCircuit(
        source_id=element.get("puic", ""),
        name=element.get("name", ""),
        joints=frozenset(joints),
        frequency_hz=float(frequency[1]) if frequency else None,
    )


def _fouled(joint: Element) -> set[str]:
    """The junctions within whose fouling points a joint lies. Each version spells them differently."""
    junctions = {e.get("foulingJunctionRef", "") for e in joint.findall("FoulingJunction")}
    return junctions.union(*(refs(joint, name) for name in ("foulingSwitchRefs", "FoulingJunctionRefs")))


def _mark_main(
    open_line: Element, objects: dict[str, Element], network: ImportedNetwork, report: Report
) -> None:
    """IMX has no main tracks as such, but a track of the open line is one."""
    bounds = (objects.get(e.get("objectRef", "")) for e in open_line.iter("DemarcationObject"))
    parts = [part for e in (open_line, *bounds) if e is not None for part in e.iter()]
    keys = {part.get("railConnectionRef", "") for part in parts} & network.lines.keys()
    for line in (network.lines[key] for key in sorted(keys)):
        if not line.main:
            line.main = True
            report.assume(msg("track of the open line, taken as a main route"), line.label)
    if not keys:
        report.leave_out(msg("OpenLineTrack on no known track"), label(open_line))


def _places(
    element: Element, courses: dict[str, Course], report: Report
) -> Iterator[tuple[Element, str, float]]:
    """Each (RailConnectionInfo, line, position) of an object. Only a level crossing has several."""
    infos = element.findall("RailConnectionInfo")
    infos = [info for info in infos if info.get("railConnectionRef") in courses]
    if not infos:
        report.leave_out(msg("{kind} on no known track", kind=element.tag), label(element))
    for info in infos if element.tag == "LevelCrossing" else infos[:1]:
        course = courses[info.get("railConnectionRef", "")]
        at_m = finite_number(info.get("atMeasure"))
        if at_m is None or not -1 <= at_m <= course.line.length_m + 1:
            projected = _project(element, course)
            if projected is None:
                report.leave_out(
                    msg("{kind} with no usable measure or point", kind=element.tag), label(element)
                )
                continue
            report.repair(
                msg("{kind} with no usable measure, placed by its point", kind=element.tag), label(element)
            )
            at_m = projected
        yield info, course.line.source_id, at_m


def _project(element: Element, course: Course) -> float | None:
    if course.shape is None or not (location := points(element)):
        return None
    along, beside = course.shape.project(location[0])
    return along * course.line.length_m / course.shape.length if abs(beside) <= _MAX_OFFSET_M else None


def _fields(element: Element, info: Element, boundary: bool, report: Report) -> dict[str, Any]:
    if element.tag == "InsulatedJoint":
        if enum_value(element, "rail") not in _RAILS:
            report.assume(msg("joint in an unknown rail, taken as in both"), label(element))
        return {
            "rail": _RAILS.get(enum_value(element, "rail"), "both"),
            "role": "boundary" if boundary else "internal",
        }
    if element.tag == "Signal":
        if enum_value(info, "direction") not in ("upstream", "downstream"):
            report.assume(msg("signal of unknown direction, taken to apply along its track"), label(element))
        # Downstream is from the link's first node to its second.
        return {
            "type": _signal_type(element),
            "direction": "down" if enum_value(info, "direction") == "upstream" else "up",
        }
    return {}


def _unstated(element: Element, info: Element, has_circuits: bool) -> Iterator[str]:
    """Those of an object's `_fields` that are guesses."""
    if element.tag == "InsulatedJoint":
        if enum_value(element, "rail") not in _RAILS:
            yield "rail"
        if not has_circuits:
            yield "role"
    elif element.tag == "Signal" and enum_value(info, "direction") not in ("upstream", "downstream"):
        yield "direction"


def _derailer(element: Element, info: Element, report: Report) -> tuple[dict[str, Any], frozenset[str]]:
    """Its diverging side is taken as seen in its own direction, as that of a switch is."""
    up = {"downstream": True, "upstream": False}.get(enum_value(info, "direction"))
    kind, side = (enum_value(element, name) for name in ("flankProtectionObjectType", "divergingDirection"))
    return derailer_fields(kind, up, side, up is not False, label(element), report)


def _signal_type(element: Element) -> str:
    stated = enum_value(element, "signalType")
    if stated.startswith("distant"):
        return "distant"
    if stated.startswith(("controlled", "automatic")):
        return "dwarf" if enum_value(element, "signalPosition") == "low" else "main"
    return "other"
