"""Makes relays less sensitive where a failed joint or broken rail lets a neighbour's feed hold them up.

That depends on the neighbours' real settings, so it follows the search, which sees each circuit alone.
"""

import math
from collections.abc import Mapping

import numpy as np

from ..model.derived import derive
from ..model.plan import Plan
from ..model.progress import Progress
from .conditions import sweep
from .demands import Demand, buildable
from .network import Network
from .reduction import Reduction
from .response import responses
from .studies import broken_rail, failed_joint
from .tuning import Tuning

_ENOUGH = 1.08


def trimmed(plan: Plan, tunings: Mapping[str, Tuning], progress: Progress) -> dict[str, Tuning]:
    """Those that change, by circuit id. The plan holds the settings of `tunings` already."""
    derived, found = derive(plan), {}
    network = Network(derived)
    circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in tunings]
    with np.errstate(all="ignore"):
        outcomes = failed_joint.study(derived, network, circuits, progress)
        # A neighbour's current gets in by a broken return rail too.
        sharing = [circuit for circuit in circuits if circuit.return_leg is not None]
        broken = {
            response.circuit: broken_rail.study(response).margin
            for response in responses(Reduction(network), sharing, sweep(derived))
        }
    for circuit in circuits:
        tuning = tunings[circuit.record.id]
        margins: dict[Demand, float] = {
            "failed joint": outcomes[circuit.record.id].margin or math.inf,
            "broken rail": math.inf if tuning.collision else broken.get(circuit) or math.inf,
        }
        weakest = min(margins, key=lambda demand: margins[demand])
        margin = margins[weakest]
        if margin >= _ENOUGH or circuit.type is None:
            continue
        if margin < 1 and not tuning.collision:  # This stands, unless the trimming below mends it.
            found[circuit.record.id] = tuning._replace(margin=margin, collision=("pick-up", weakest))
        if margin * tuning.pick_up < 1:
            continue
        share = min(max(math.sqrt(margin / tuning.pick_up), margin / (1.02 * _ENOUGH)), 1.0)
        # The local voltage comes first, because it changes nothing for the neighbours.
        name = "local_v" if "local_v" in tuning.settings[1] else "feed_v"
        setting = circuit.type.settings.get(name)
        if setting is None or not setting.adjusted:
            continue
        settings = [
            {**own, name: round(float(buildable(setting, own[name] * share)), 6)} if name in own else own
            for own in tuning.settings
        ]
        power = (settings[0].get("feed_v", 1.0) / tuning.settings[0].get("feed_v", 1.0)) ** 2
        found[circuit.record.id] = tuning._replace(
            settings=settings,
            margin=min(tuning.margin, tuning.pick_up * share, margin / share),
            clear_va=tuning.clear_va * power,
            occupied_va=tuning.occupied_va * power,
        )
    return found
