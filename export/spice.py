"""The solver's network as a SPICE file."""

from ..model.core.plan import Plan
from ..solver.analysis.netlist import netlist
from ..solver.network.faults import Scenario


def spice_bytes(plan: Plan, scenario: Scenario | None = None) -> bytes:
    """The netlist in UTF-8. With a `scenario` it has that case's trains, faults and conditions."""
    if scenario is None:
        return netlist(plan).encode()
    return netlist(scenario.drifted(plan), scenario.faults, scenario.condition, scenario.supply).encode()
