"""SJ's voltage test: rusty rail leaves a volt under a train, however good its wheelsets are."""

from ..network.fault_positions import name_end, place_of
from ..network.response import Response
from ..network.two_ports import two_port
from .outcome import Outcome

# SJ asks for a drop-away of 1.1 V against the 1.0 V that rust can leave.
_SPARE = 1.1


def study(response: Response) -> Outcome:
    """Of each relay, since any may be the one behind the train, and with the voltage in its best phase."""
    residual_v = response.feed.values.get("residual_v")
    if not residual_v:
        return Outcome.not_applicable("The type gives no voltage for rusty rail.")
    outcome = Outcome()
    for end, relay, model in zip(response.circuit.relays, response.relays, response.models, strict=True):
        drop_v = model.drop_away / (model.gain * abs(two_port(relay.stages(), response.hz).transfer))
        # A high supply makes a two-phase relay more sensitive, and can take more than SJ's reserve.
        least_v = max(_SPARE, response.feed.supply.high_local) * residual_v
        name = name_end(response.network.derived, end)
        text = (
            f"Rusty rail can leave {residual_v:g} V under a train, and {name} drops only at {drop_v:.2f} V "
            f"on the rails: it must drop at {least_v:.2f} V or more."
        )
        outcome.judge(
            residual_v / drop_v,
            text,
            text,
            False,
            where=name,
            place=place_of(end),
            conditions=f"{residual_v:g} V under a train",
        )
        if round(drop_v / least_v, 4) < 1:
            outcome.failures.append(text)
    return outcome
