"""Preferences, the theme and background jobs."""
