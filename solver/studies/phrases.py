"""Parts of sentences that several studies share. A `level` is a share of the relay's threshold."""

from ...model.core.messages import Message, msg
from ...model.topology.derived import Derived
from ..network.fault_positions import name_edge, name_span


def level_on_clear_track(level: float, conditions: str) -> Message:
    return msg("it gets {level:.0%} of its pick-up level in {conditions}", level=level, conditions=conditions)


def level_left(level: float, conditions: str) -> Message:
    return msg(
        "it leaves {level:.0%} of the drop-away level in {conditions}", level=level, conditions=conditions
    )


def together_with(first: str, second: str) -> Message:
    return msg("{first}, with {second}", first=first, second=second)


def name_shunt(derived: Derived, span: int, share: float) -> Message:
    return msg("the test shunt {place}", place=name_span(derived, span, share))


def name_train(derived: Derived, span: int, share: float) -> Message:
    return msg("a train {place}", place=name_span(derived, span, share))


def name_break(derived: Derived, edge: int, share: float) -> Message:
    return msg("a break in {rail}", rail=name_edge(derived, edge, share))
