"""The dialogs for a plan's rules, and for its own circuit types, rail profiles and rule sets."""
