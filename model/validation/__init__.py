"""Whether a plan's records fit each other."""
