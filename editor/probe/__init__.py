"""The fault probe: its state, its controls and what it paints."""
