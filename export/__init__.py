"""The drawing as plain primitives, and the files made from it."""
