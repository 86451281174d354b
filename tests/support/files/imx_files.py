"""Writes small IMX files of made-up stations, in the spelling of version 1.2, 5 or 12."""

import math
from itertools import pairwise

from twinrail.model.topology.derived import derive

# Well away from the origin and turned, as real map coordinates are.
ORIGIN, BEARING = complex(150_000, 450_000), complex(0.8, 0.6)


def location(*points):
    turned = (ORIGIN + complex(*point) * BEARING for point in points)
    text = " ".join(f"{p.real:.3f},{p.imag:.3f}" + ",1.5" * (n % 2) for n, p in enumerate(turned))
    shape = "gml:Point" if len(points) == 1 else "gml:LineString"
    inner = f"<{shape}><gml:coordinates>{text}</gml:coordinates></{shape}>"
    return f"<Location><GeographicLocation>{inner}</GeographicLocation></Location>"


def attributes(**values):
    return " ".join(f'{key}="{value}"' for key, value in values.items() if value is not None)


class Station:
    """Coordinates are metres, with x along the line. An object's name is its id too."""

    def __init__(self, version=5):
        self.version = version
        self.parts = []
        self.tips = {}  # By (junction, side tag): the port number, the passage's id, and its far point.
        self.courses = {}

    def add(self, tag, name, inner="", **values):
        self.parts.append(f"<{tag} {attributes(puic=name, name=name, **values)}>{inner}</{tag}>")

    def refs(self, tag, ids):
        """A list of ids, as (attributes, child element)."""
        if self.version == 1:
            return {tag[0].lower() + tag[1:]: " ".join(ids)}, ""
        return {}, f"<{tag}>{' '.join(ids)}</{tag}>"

    def junction(self, tag, name, x, y, legs, inner="", **values):
        for port, (side, (dx, dy)) in enumerate(legs.items()):
            self.tips[name, side] = port, name + side, (x + dx, y + dy)
            line = location(*[(x, y), (x + dx, y + dy)][:: 1 if port % 2 else -1])
            inner += f'<Passage puic="{name}{side}" sideTag="{side}">{line}</Passage>'
        self.add(tag, name, location((x, y)) + inner, **{"angleRatio": "1:9", **values})

    def turnout(self, name, x, y, facing, hand):
        straight, diverging = ("R", "L") if hand == "Left" else ("L", "R")
        legs = {"V": (-4 * facing, 0), "L": None, "R": None, straight: (30 * facing, 0)}
        legs[diverging] = 30 * facing, 2 * facing * (1 if hand == "Left" else -1)
        stated = {"divergingDirection": hand} if self.version == 1 else {}
        inner = "" if stated else f"<DivergingPassageRefs>{name}{diverging}</DivergingPassageRefs>"
        self.junction("SingleSwitch", name, x, y, legs, inner, **stated)

    def crossing(self, tag, name, x, y, curve=None, mirrored=False):
        rise = -1 if mirrored else 1
        legs = {"P": (18, -rise), "Q": (-18, -rise), "S": (-18, rise), "T": (18, rise)}
        self.junction(tag, name, x, y, legs, f'<Passage puic="{name}c" sideTag="{curve}"/>' if curve else "")

    def end(self, name, x, y, tag="BufferStop", behind=0):
        self.tips[name, ""] = 0, None, (x + behind, y)
        self.add(tag, name, location((x, y)))

    def connect(self, name, start, end, via=(), electrified="Yes", **values):
        """Each end is "junction" or "junction.side tag"."""
        ends = [tuple(text.partition(".")[::2]) for text in (start, end)]
        (first, _, a), (last, _, b) = tips = [self.tips[key] for key in ends]
        self.courses[name] = [a, *via, b]
        self.add("Track", name + "t", location(*self.courses[name][::-1]))
        listed, inner = self.refs("PassageRefs", [passage for _, passage, _ in tips if passage])
        self.add(
            "RailConnection", name, inner, trackRef=name + "t", isElectrified=electrified, **listed, **values
        )
        key = "railConnectionRef" if self.version == 1 else "implementationObjectRef"
        self.parts.append(
            f'<MicroLink {key}="{name}"><FromMicroNode nodeRef="{ends[0][0]}" portIndex="{first}"/>'
            f'<ToMicroNode nodeRef="{ends[1][0]}" portIndex="{last}"/></MicroLink>'
        )

    def place(self, tag, name, connection, at_m, point=None, direction="None", **values):
        info = attributes(railConnectionRef=connection, atMeasure=at_m, direction=direction)
        self.add(tag, name, (location(point) if point else "") + f"<RailConnectionInfo {info}/>", **values)

    def joint(self, name, connection, at_m, rail="Both", **values):
        self.place("InsulatedJoint", name, connection, at_m, rail=rail, **values)

    def circuit(self, name, *joints, **values):
        inner = f"<InsulatedJointRefs>{' '.join(joints)}</InsulatedJointRefs>"
        if self.version == 12:
            inner = "".join(f'<DemarcationObject objectRef="{joint}"/>' for joint in joints)
        self.add("TrackCircuit", name, inner, **values)

    def text(self, new=None):
        body = "\n".join(self.parts)
        root, number = {1: ("IMSpoor", "1.2.4"), 5: ("ImSpoor", "5.0.0"), 12: ("SignalingDesign", "12.0.0")}[
            self.version
        ]
        if self.version != 12:
            later = "" if new is None else "<NewSituation>" + "\n".join(new.parts) + "</NewSituation>"
            body = f'<Project name="Ærøby"><InitialSituation>\n{body}\n</InitialSituation>{later}</Project>'
        spaces = 'xmlns="http://www.prorail.nl/IMSpoor" xmlns:gml="http://www.opengis.net/gml"'
        declaration = '<?xml version="1.0" encoding="UTF-8"?>'
        return f'{declaration}\n<{root} {spaces} imxVersion="{number}">{body}</{root}>\n'

    def write(self, folder, new=None):
        (folder / "station.xml").write_text(self.text(new), encoding="utf-8")
        return folder / "station.xml"


def path_length(*points):
    return sum(math.dist(a, b) for a, b in pairwise(points))


def siding(version=5, electrified="Yes"):
    """A line of 1000 m with a left-hand turnout at 600 m, and a siding of about 200 m to a buffer stop."""
    station = Station(version)
    station.end("west", 0, 0, "TrackEnd")
    station.end("east", 1000, 0, "TrackEnd")
    station.end("stop", 800, 5, behind=8)
    station.turnout("W1", 600, 0, 1, "Left")
    station.connect("approach", "west", "W1.V", electrified=electrified)
    station.connect("main", "W1.R", "east", electrified=electrified)
    station.connect("siding", "W1.L", "stop", via=[(660, 5)], electrified="No")
    station.joint("J1", "approach", 100)
    station.joint("J2", "approach", 590)
    station.joint("J3", "main", 60, rail="LeftRail")
    station.joint("J4", "siding", 60, rail="Unknown")
    station.place("RailCoil", "B1", "approach", 101)
    station.place("Signal", "S1", "approach", 589, direction="Downstream", signalType="Controlled")
    station.circuit("1T", "J1", "J2")
    station.circuit("2T", "J2", "J3", "J4")
    station.circuit("3T", "J4")
    return station


def bounds(plan):
    return {c.name: {joint.name for joint in c.section.joints} for c in derive(plan).circuits.all}


def remarked(remarks, words):
    return [name for remark, names in remarks.items() if words in remark for name in names]


def line(length_m=1000):
    station = Station()
    station.end("a", 0, 0, "TrackEnd")
    station.end("b", length_m, 0, "TrackEnd")
    station.connect("line", "a", "b")
    return station
