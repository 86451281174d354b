"""Rates each circuit with trains in the others, alone and together with each single fault."""
