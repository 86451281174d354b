"""The public name of `core.records`: the classes of a plan's objects."""

from .core.records import *  # noqa: F403
