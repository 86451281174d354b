"""SJ's voltage test: rusty rail leaves a volt under a train, however good its wheelsets are."""

from functools import partial

from ...model.catalogue import keys
from ...model.core.messages import Message, msg
from ..network.fault_positions import place_of
from ..network.response import Response
from ..network.two_ports import two_port
from .outcome import Outcome

# SJ asks for a drop-away of 1.1 V against the 1.0 V that rust can leave.
_SPARE = 1.1


def study(response: Response) -> Outcome:
    """Of each relay, since any may be the one behind the train, and with the voltage in its best phase."""
    residual_v = response.feed.values.get(keys.RESIDUAL_V)
    if not residual_v:
        return Outcome.not_applicable(msg("The type gives no voltage for rusty rail."))
    outcome = Outcome()
    for end, relay, model in zip(response.circuit.relays, response.relays, response.models, strict=True):
        drop_v = model.drop_away / (model.gain * abs(two_port(relay.stages(), response.hz).transfer))
        # A high supply makes a two-phase relay more sensitive, and can take more than SJ's reserve.
        least_v = max(_SPARE, response.feed.supply.high_local) * residual_v
        name = response.network.derived.names.of(end)
        reason = partial(_reason, name, residual_v, drop_v, least_v)
        outcome.judge(
            residual_v / drop_v,
            reason,
            refinable=False,
            where=name,
            place=place_of(end),
            conditions=msg("{volts:g} V under a train", volts=residual_v),
        )
        if round(drop_v / least_v, 4) < 1:
            outcome.failures.append(reason())
    return outcome


def _reason(relay: Message, residual_v: float, drop_v: float, least_v: float) -> Message:
    return msg(
        "Rusty rail can leave {residual:g} V under a train, and {relay} drops only at {drop:.2f} V on the "
        "rails: it must drop at {least:.2f} V or more.",
        residual=residual_v,
        relay=relay,
        drop=drop_v,
        least=least_v,
    )
