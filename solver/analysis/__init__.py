"""Levels, curves and netlists for a case that the user chooses."""
