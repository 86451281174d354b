"""Rates each circuit with trains in the others, alone and together with each single fault.

`study.study` is the entry. The work goes through the modules in this order:

    districts     Cuts a large plan into parts.
    candidates    The places for axles, and the single faults.
    table         `ResponseTable`: how all of those in a district respond to each other.
    condensation  Solves the district's sparse matrix for that table.
    view          The table as one circuit sees it.
    search        Finds that circuit's worst case, with the next three.
    bounds        Leaves out the axles and faults that cannot matter.
    estimate      Estimates the cases that remain, many at once.
    combination   Solves the highest of them exactly.
    wording       Puts the worst case into words, for an `Outcome`.
"""
