"""Chooses each circuit's voltages, resistors and capacitors."""
