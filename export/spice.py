"""The solver's network as a SPICE file."""

from ..model.plan import Plan
from ..solver.spice import netlist


def spice_bytes(plan: Plan) -> bytes:
    return netlist(plan).encode()
