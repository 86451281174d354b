"""The tests that make up a rating. Each is a function from a circuit's `Response` to an `Outcome`."""

from . import broken_rail, clear, shunt

STUDIES = (clear.study, shunt.study, broken_rail.study)
