"""The verdict on each circuit, and on the whole plan."""
