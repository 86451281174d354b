"""What the traction supply and the earth do to the track: return current, and interference.

network   `ReturnNetwork`: the network at the traction's frequency. The study `traction_return` uses it.
sharing   The current of one train in every rail, cable and impedance bond of the plan.
exposure  The voltage that a field along the line puts on a relay. The study `interference` judges it.
"""
