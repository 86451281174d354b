"""The electrical network of a plan, and its solution with trains and faults."""
