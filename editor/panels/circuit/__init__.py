"""The parts of the panel for the selected circuit."""
