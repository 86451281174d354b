"""The electrical network of a plan, and its solution with trains and faults.

What goes into the matrix:
    conditions         The ballast, the earth and the frequency: `Condition`.
    transmission_line  Each span of track as a pi equivalent.
    two_ports          Each feed, relay and impedance bond as a `Termination`.
    coding             A relay end that sends the cab signal.
    induction          Mutual inductance between tracks.
    subnetworks        `Network` cuts the plan into subnetworks. `Network.equations` writes their matrices.

One circuit at a time, as most studies solve it:
    reduction          The rest of the plan as a Norton equivalent.
    response           The inverse of the circuit's matrix. `Observers` read voltages and currents from it.
    tolerances         The same over the tolerance of the capacitors and the frequency.

Many circuits at once:
    assembly           Subnetworks as one sparse matrix.
    global_solution    That of the whole plan, factored.
    faults             Chosen shunts, breaks and failed joints, as updates of that.

Besides, `relays` turns a coil's current into a level, `fault_positions` chooses and names the places of
faults, and `solvability` and `data_range` say which circuits cannot be solved.
"""
