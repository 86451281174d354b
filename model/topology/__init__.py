"""What follows from a plan's records: tracks, positions, the rail graph, sections and circuits."""
