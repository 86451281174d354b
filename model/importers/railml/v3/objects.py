"""Reads what stands along railML 3 tracks: buffer stops, train detection, signals and level crossings."""

from collections import Counter
from typing import Any
from xml.etree.ElementTree import Element

from ....core.messages import Message, msg
from ....core.node_kinds import BUFFER_STOP, OPEN_END
from ....core.records import Derailer, Joint, LevelCrossing, OnTrack, Signal
from ...common.derailers import derailer_fields
from ...common.imported_network import (
    CircuitName,
    DeclaredCircuit,
    ImportedNetwork,
    ImportedObject,
    Junction,
    Leg,
)
from ...common.report import Report, plural_noun
from ...common.xml_values import enum_value
from .elements import Objects, by_id, flag, label, name_of, refs
from .junctions import AT_THE_END_M
from .tracks import NetElements, SpotLocation

# A buffer stop often stands a little short of where the rails end.
_OVERRUN_M = 30.0
_RAILS = {"left": "left", "right": "right", "both": "both"}
_SIGNAL_TYPES = {
    **dict.fromkeys(("main", "entry", "exit", "intermediate", "block", "group", "junction"), "main"),
    **dict.fromkeys(("distant", "repeater"), "distant"),
    "shunting": "dwarf",
}


class TrackObjects:
    """Adds what stands along the tracks to a network that has its junctions."""

    def __init__(
        self, objects: Objects, network: ImportedNetwork, tracks: NetElements, report: Report
    ) -> None:
        self._objects, self._network, self._tracks, self._report = objects, network, tracks, report
        self._stops: dict[str, SpotLocation] = {}
        self._joints: dict[str, str] = {}  # The joint that each id stands for. Some are written twice.
        self._counters: set[str] = set()

    def read(self) -> None:
        self._read_ends()
        self._read_detection()
        self._read_sections()
        self._read_signals()
        self._read_derailers()
        self._read_level_crossings()

    def _all(self, tag: str) -> list[Element]:
        return list(by_id(self._objects[tag.lower()], tag, self._report).values())

    def _spot(self, element: Element, noun: Message) -> SpotLocation | None:
        spot = next(iter(self._tracks.spots(element)), None)
        if spot is None:
            self._report.leave_out(msg("{kind} with no usable place on a track", kind=noun), label(element))
        return spot

    def _add(
        self, element: Element, kind: type[OnTrack], line: str, at_m: float, *guessed: str, **fields: Any
    ) -> None:
        key, name = element.get("id", ""), name_of(element)
        self._network.items.append(
            ImportedObject(
                source_id=key,
                name=name,
                kind=kind,
                line=line,
                at_m=at_m,
                fields=fields,
                guessed=frozenset(filter(None, guessed)),
            )
        )

    def _read_ends(self) -> None:
        for stop in self._all("bufferStop"):
            if spot := self._spot(stop, msg("buffer stop")):
                junction = Junction(source_id=stop.get("id", ""), name=name_of(stop), type=BUFFER_STOP)
                if self._end_line(spot, junction):
                    self._stops[junction.source_id] = spot
                else:
                    self._report.leave_out(msg("buffer stop that is not at a dead end"), label(stop))
        for border in self._objects["border"]:
            junction = Junction(source_id=border.get("id", ""), name=name_of(border), type=OPEN_END)
            spots = self._tracks.spots(border) if flag(border, "isopenend") else []
            if not spots or not self._end_line(spots[0], junction):
                self._report.unused["border"] += 1

    def _end_line(self, spot: SpotLocation, junction: Junction) -> bool:
        line = self._network.lines[spot.line]
        for distance, end in sorted(((spot.at_m, "start"), (line.length_m - spot.at_m, "end"))):
            if distance <= _OVERRUN_M and getattr(line, end) is None:
                key = f"{end} of {spot.line}"
                self._network.junctions[key] = junction
                setattr(line, end, Leg(key, "end"))
                if distance > AT_THE_END_M:
                    self._report.repair(
                        msg("buffer stop or open end, moved to its track's end"), junction.label
                    )
                return True
        return False

    def _read_detection(self) -> None:
        counted = {
            key
            for section in self._objects["tvdsection"]
            if enum_value(section, "technology") == "axlecounter"
            for key in refs(section, "hasdemarcatingtraindetector")
        }
        places: dict[tuple[str, float, str], str] = {}
        for element in self._all("trainDetectionElement"):
            key, kind = element.get("id", ""), enum_value(element, "type")
            stretches = list(self._tracks.stretches(element))
            if kind == "trackcircuit" and stretches:
                # With an extent, it is the circuit itself and not its border.
                line, from_m, to_m = max(stretches, key=lambda s: s.to_m - s.from_m)
                name = CircuitName(source_id=key, name=name_of(element), line=line, at_m=(from_m + to_m) / 2)
                self._network.circuit_names.append(name)
            elif kind == "axlecounter" or (not kind and key in counted):
                self._counters.add(key)
                if spot := self._spot(element, msg("axle counter")):
                    self._network.axle_counters.append((spot.line, spot.at_m))
                    self._report.read[plural_noun("axle_counter")] += 1
            elif kind not in ("insulatedrailjoint", "trackcircuit", ""):
                self._report.unused[f"trainDetectionElement {element.get('type')}"] += 1
            elif spot := self._spot(element, msg("joint")):
                if not kind:
                    self._report.assume(
                        msg("trainDetectionElement of no type, taken as a joint"), label(element)
                    )
                rail = self._rail(element, spot)
                self._joints[key] = places.setdefault((spot.line, round(spot.at_m, 2), rail), key)
                if self._joints[key] == key:
                    self._add(
                        element,
                        Joint,
                        spot.line,
                        spot.at_m,
                        "" if enum_value(element, "insulatedrail") in _RAILS else "rail",
                        rail=rail,
                    )
                else:
                    self._report.repair(
                        msg("joint at the place of another, made one with it"), label(element)
                    )

    def _rail(self, joint: Element, spot: SpotLocation) -> str:
        """railML 3 has no field for it. Exporters keep railML 2's, or give the side of the centre line."""
        if rail := _RAILS.get(enum_value(joint, "insulatedrail")):
            return rail
        side = next(iter(refs(spot.location, "linearcoordinate", "lateralside")), "").lower()
        if side in ("left", "right") and enum_value(joint, "type") == "insulatedrailjoint":
            self._report.assume(
                msg("joint on one side of the track, taken as in that rail only"), label(joint)
            )
            line = self._network.lines[spot.line]
            falling = (line.km_end or 0) < (line.km_start or 0)
            return "left" if (side == "left") != falling else "right"
        self._report.assume(msg("joint in an unknown rail, taken as in both"), label(joint))
        return "both"

    def _read_sections(self) -> None:
        declared: list[tuple[DeclaredCircuit, Element]] = []
        for section in self._all("tvdSection"):
            keys = refs(section, "hasdemarcatingtraindetector")
            if enum_value(section, "technology") == "axlecounter" or self._counters.intersection(keys):
                self._report.leave_out(msg("tvdSection that ends at an axle counter"), label(section))
                continue
            name = name_of(section) or next(iter(refs(section, "designator", "entry")), "")
            joints = frozenset(self._joints.get(key, key) for key in keys)
            declared.append(
                (DeclaredCircuit(source_id=section.get("id", ""), name=name, joints=joints), section)
            )
        alike = Counter(circuit.joints for circuit, _ in declared)
        for circuit, section in declared:
            stops = [
                self._stops[key] for key in refs(section, "hasdemarcatingbufferstop") if key in self._stops
            ]
            if stops and alike[circuit.joints] > 1:
                # The same joints bound two sections, and only the buffer stop tells which is which.
                line, at_m, _ = stops[0]
                up = at_m < self._network.lines[line].length_m / 2
                name = CircuitName(
                    source_id=circuit.source_id, name=circuit.name, line=line, at_m=at_m, up=up
                )
                self._network.circuit_names.append(name)
            else:
                self._network.circuits.append(circuit)
        self._network.lists_all_circuits = False

    def _read_signals(self) -> None:
        functions = {
            key: enum_value(e, "function") for e in self._objects["signalil"] for key in refs(e, "refersto")
        }
        virtual = {
            key for e in self._objects["signalil"] if flag(e, "isvirtual") for key in refs(e, "refersto")
        }
        for signal in self._all("signalIS"):
            builds = [enum_value(e, "type") for e in signal.iterfind("signalconstruction")]
            if signal.find("isstoppost") is not None and signal.get("id") not in functions:
                self._report.unused[msg("stop post")] += 1
            elif "virtual" in builds or signal.get("id") in virtual:
                self._report.leave_out(msg("virtual signal"), label(signal))
            elif spot := self._spot(signal, msg("signal")):
                facing = enum_value(spot.location, "applicationdirection")
                if facing not in ("normal", "reverse"):
                    remark = msg("signal of unknown direction, taken to apply along its track")
                    self._report.assume(remark, label(signal))
                function = functions.get(signal.get("id", ""))
                moves_trains = not function and signal.find("istrainmovementsignal") is not None
                kind = _SIGNAL_TYPES.get(function or "", "main" if moves_trains else "other")
                direction = "down" if facing == "reverse" else "up"
                guessed = "" if facing in ("normal", "reverse") else "direction"
                self._add(signal, Signal, spot.line, spot.at_m, guessed, type=kind, direction=direction)

    def _read_derailers(self) -> None:
        for derailer in self._all("derailerIS"):
            if spot := self._spot(derailer, msg("derailer")):
                up = {"normal": True, "reverse": False}.get(enum_value(spot.location, "applicationdirection"))
                kind, side = enum_value(derailer, "constructiontype"), enum_value(derailer, "derailside")
                # The side is as seen in the direction in which it applies.
                fields, guessed = derailer_fields(
                    kind, up, side, up is not False, label(derailer), self._report
                )
                self._add(derailer, Derailer, spot.line, spot.at_m, *guessed, **fields)

    def _read_level_crossings(self) -> None:
        for crossing in self._all("levelCrossingIS"):
            stretches = {stretch.line: stretch for stretch in self._tracks.stretches(crossing)}
            places = {line: (from_m + to_m) / 2 for line, from_m, to_m in stretches.values()}
            places |= {spot.line: spot.at_m for spot in self._tracks.spots(crossing)}
            if not places:
                self._report.leave_out(
                    msg("{kind} with no usable place on a track", kind=msg("level crossing")), label(crossing)
                )
            for line, at_m in places.items():
                width_m = stretches[line].to_m - stretches[line].from_m if line in stretches else 0.0
                whole = width_m == self._network.lines[line].length_m
                fields = {"width_m": round(width_m, 3)} if 0.1 <= width_m <= 1000 and not whole else {}
                self._add(crossing, LevelCrossing, line, at_m, "" if fields else "width_m", **fields)
                self._network.items[-1].road = crossing.get("belongstoparent", "")
