"""Plans for the tests."""
