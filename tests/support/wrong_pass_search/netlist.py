"""A schematic, with trains and faults, as ngspice's input; and the relays' levels that ngspice gives."""

import math
import re
import subprocess
from collections import defaultdict
from itertools import count
from typing import NamedTuple

from .schematic import EARTH

BRIDGE_OHM = 1e-5
OPEN_OHM = 1e10


class Link(NamedTuple):
    """A resistance between two nodes: an axle, or a failed joint."""

    a: str
    b: str
    ohm: float
    text: str = ""


class Opening(NamedTuple):
    """A broken rail or cable."""

    branch: int
    text: str = ""


class Drift(NamedTuple):
    """A capacitor that has this share of its value."""

    branch: int
    share: float
    text: str = ""


def netlist(schematic, changes=()):
    lines, numbers = ["* From the plan's records"], count(1)
    names = defaultdict(lambda: f"n{next(numbers)}", {EARTH: "0"})

    def part(letter, *words):
        lines.append(" ".join([name := f"{letter}{next(numbers)}", *map(str, words)]))
        return name

    branches = list(schematic.branches)
    opened = {change.branch for change in changes if isinstance(change, Opening)}
    for change in changes:
        if isinstance(change, Link):
            part("R", names[change.a], names[change.b], change.ohm)
        elif isinstance(change, Drift):
            branches[change.branch] = (old := branches[change.branch])._replace(
                farad=old.farad * change.share
            )
    metered = {coil.branch for coil in schematic.coils.values()} | set(schematic.rails.values())
    meters, coils, resistors = {}, {}, {}
    for index, branch in enumerate(branches):
        if index in opened:
            part("R", names[branch.a], start := f"b{index}", OPEN_OHM)
        else:
            start = names[branch.a]
        parts = [(letter, value) for letter, value in zip("RLC", branch[2:5], strict=True) if value]
        if index in metered or branch.volts or not parts:
            parts.append(("V", f"DC 0 AC {branch.volts}"))
        for step, (letter, value) in enumerate(parts, 1):
            stop = names[branch.b] if step == len(parts) else f"b{index}_{step}"
            name = part(letter, start, stop, value)
            if letter == "R":
                resistors[index] = start, stop
            elif letter in "LV":
                (coils if letter == "L" else meters)[index] = name
            start = stop
    for a, b, ohm, henry in schematic.mutuals:
        part("K", coils[a], coils[b], henry / math.sqrt(branches[a].henry * branches[b].henry))
        # The earth's resistance is common to both: each one's current adds to the other's voltage drop.
        for own, other in ((a, b), (b, a)):
            part("F", *resistors[own][::-1], meters[other], ohm / branches[own].ohm)
    leaks = defaultdict(float)
    for a, b, siemens in schematic.leaks:
        leaks[a, b] += siemens
    for (a, b), siemens in leaks.items():
        if siemens > 1e-15:
            part("R", names[a], names[b], 1 / siemens)
    for primary, secondary, ratio in schematic.transformers:
        meter = part("V", names[primary[0]], inner := f"t{next(numbers)}", 0)
        part("E", inner, names[primary[1]], *(names[node] for node in secondary), ratio)
        part("F", *(names[node] for node in secondary[::-1]), meter, ratio)
    lines += [".options noopac pivtol=1e-30 pivrel=0.01", ".control", "set numdgt=10"]
    lines += [f"ac lin 1 {schematic.hz} {schematic.hz}"]
    lines += (f"print i({meters[coil.branch]})" for coil in schematic.coils.values())
    return "\n".join([*lines, "quit", ".endc", ".end", ""])


def simulate(schematic, changes=()):
    """By the id of each relay: its level, as a share of drop-away."""
    text = netlist(schematic, changes)
    done = subprocess.run(["ngspice", "-b"], input=text, capture_output=True, text=True, check=True)
    currents = re.findall(r"^i\(v\d+\) = (\S+),(\S+)$", done.stdout, re.MULTILINE)
    assert len(currents) == len(schematic.coils) and "singular" not in done.stderr, done.stderr
    return {
        id_: float(coil.level(complex(float(real), float(imaginary))))
        for (id_, coil), (real, imaginary) in zip(schematic.coils.items(), currents, strict=True)
    }
