"""How a long job reports its progress, and is stopped."""

from collections.abc import Callable

# Called with the share done (0 to 1) and what is going on. It may raise `Cancelled`.
Progress = Callable[[float, str], None]


def silent(_share: float, _text: str) -> None:
    """The progress callback of a job that nobody watches."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The callback for a step that takes the job from `start` to `end`."""
    return lambda share, text: progress(start + share * (end - start), text)
