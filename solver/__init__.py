"""The electrical network of a plan: ratings, adjusting and bonding design.

The sub-packages, each importing only from those above it:

    network    The plan as a linear network, and its solution with shunts, breaks and failed joints.
    analysis   Levels, curves and netlists for a case that the user chooses.
    traction   The same network under traction current.
    studies    The tests of a circuit with no train in any other.
    trains     The tests with trains in other circuits.
    rating     The verdict on each circuit, and on the plan.
    adjuster   Chooses the settings.
    designer   Chooses joints, bonds, feeds and relays.
    fixes      Finds a fix for a finding.

One rating, from the call to the matrix, with the shunt test as the example:

1. `rating.rate.rate` derives the plan's rail graph and circuits, and calls `rate_circuits`.
2. `network.subnetworks.Network` cuts the rail graph into subnetworks, one for each circuit.
3. `Network.equations` writes a subnetwork's matrix, for all conditions of the ballast at once. The rails come
   from `network.transmission_line`, and the feeds, relays and impedance bonds from `network.two_ports`.
4. `network.reduction.Reduction` reduces the rest of the plan to a Norton equivalent at the circuit's ports.
5. `network.response.Response` adds that to the circuit's matrix, and inverts it.
6. `studies.shunt.study` takes a shunt at each place as a rank-one update of that inverse, and enters the
   worst in an `Outcome`. The other `studies` and `trains.study` each make an `Outcome` too.
7. `rating.rate` turns a circuit's outcomes into a `Rating`.
"""

from .adjuster.run import adjust
from .designer import design
from .rating.rate import Rating, rate

__all__ = ["Rating", "adjust", "design", "rate"]
