"""A plan's own circuit types, rail profiles and rule sets."""
