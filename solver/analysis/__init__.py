"""Levels, curves and netlists for a case that the user chooses.

probe           Every relay level and rail current of a plan, with any faults.
curves          One circuit's level against the shunt's place and against the ballast.
phasors         A phase relay's currents, and its level against both capacitors.
atb             The cab signal's current under a train. The study `cab_signal` judges it.
single_circuit  One straight circuit with no plan, for `twinrail calc`.
netlist         The network for ngspice, as an independent check of the solver.
"""
