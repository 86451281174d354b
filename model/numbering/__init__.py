"""The numbers of parts, terminals and cables."""
