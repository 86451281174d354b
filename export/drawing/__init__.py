"""The OR-sheet drawing of a plan."""
