"""The dialogs of an import: its options, with a map to pick an area on, and then its report."""
