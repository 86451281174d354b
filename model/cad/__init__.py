"""CAD drawings: reading a DXF, keeping it under a plan, and finding the tracks in it."""
