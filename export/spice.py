"""The solver's network as a SPICE file."""

from ..model.plan import Plan
from ..solver.faults import Scenario
from ..solver.spice import netlist


def spice_bytes(plan: Plan, scenario: Scenario | None = None) -> bytes:
    if scenario is None:
        return netlist(plan).encode()
    return netlist(scenario.drifted(plan), scenario.faults, scenario.condition, scenario.supply).encode()
