"""Independent judges of our results."""
