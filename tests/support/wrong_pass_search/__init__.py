"""An independent search for circuits that are rated `pass` and should not be.

`trackwork`, `schematic` and `netlist` turn a plan's records and the catalogue's values into ngspice input.
They share no code with the rail graph or the solver, so a fault in either cannot cancel itself.
`stations` makes random plans, `promises` says what a `pass` promises, and `search` looks for the worst cases.

    PYTHONPATH=tests python -m support.wrong_pass_search --stations 200
"""
