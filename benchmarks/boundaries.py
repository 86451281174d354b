"""Design's boundaries beside a railway's own. Takes files to import; by default Leeuwarden and Groningen.

The file's circuits, impedance bonds and joints are removed, but for the joints at the edge of the area that
has circuits. Both plans are then bonded by Design, so that their joints are counted in one way.
"""

import sys
from pathlib import Path
from typing import NamedTuple

from twinrail.model import Plan
from twinrail.model.importers import import_file
from twinrail.model.records import Circuit, ImpedanceBond, Joint, Relay
from twinrail.model.topology.derived import derive
from twinrail.solver.designer import complete_bonding

SAMPLES = Path(__file__).resolve().parents[2] / "shared" / "samples" / "imx"


class Counts(NamedTuple):
    circuits: int
    boundaries: int  # Places where a circuit ends, whether one rail is cut there or both.
    joints: int  # Each cut in one rail, in turnouts too.
    relays: int
    metres: int  # Of track that has circuits.


def without_circuits(plan: Plan) -> Plan:
    """The area that has circuits as blank track. All other track stays declared as having none."""
    boundaries = derive(plan).sections.boundaries
    edges = (each for each in boundaries if not all(section.circuits for section, _ in each.sides))
    kept = {joint.id for edge in edges for joint in edge.joints}
    records = plan.objects.values()
    return Plan(
        (r for r in records if r.id in kept or not isinstance(r, Circuit | ImpedanceBond | Joint)),
        plan.header,
    )


def counts(bonded: Plan) -> Counts:
    sections = derive(bonded).sections
    return Counts(
        len(bonded.all(Circuit)),
        sum(any(section.circuits for section, _ in each.sides) for each in sections.boundaries),
        sum(len(joint.rails) for joint in bonded.all(Joint)),
        len(bonded.all(Relay)),
        round(sum(section.length_m for section in sections.all if section.circuits)),
    )


def compared(path: Path) -> tuple[Plan, Plan]:
    """With the railway's boundaries, and with ours."""
    real = import_file(path).plan
    return complete_bonding(real), complete_bonding(without_circuits(real))


def main(paths: list[Path]) -> None:
    for path in paths:
        print(f"{path.name:24}{'real':>8}{'design':>8}")
        for name, real, ours in zip(Counts._fields, *map(counts, compared(path)), strict=True):
            print(f"  {name:22}{real:8}{ours:8}{ours / max(real, 1) - 1:+8.0%}")


if __name__ == "__main__":
    main([*map(Path, sys.argv[1:])] or [SAMPLES / "leeuwarden-1.2.4.xml", SAMPLES / "groningen-5.0.xml"])
