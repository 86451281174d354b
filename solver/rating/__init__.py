"""The verdict on each circuit, and on the whole plan.

rate       Runs the studies, and gives a `Rating` for each circuit.
recent     Keeps the latest ratings, by the content of their plans.
judgement  The plan's one `Judgement`, from its findings and its ratings.
compare    What a revision does to both.
"""
