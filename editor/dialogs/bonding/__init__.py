"""The enlarged detail of a turnout, diamond or slip, in which it is bonded by hand."""
