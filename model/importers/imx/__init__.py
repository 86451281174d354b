"""ProRail's IMX."""
