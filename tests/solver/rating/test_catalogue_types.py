"""Every type in the catalogue is whole, and holds the published figures."""

import cmath
import math

import pytest
from twinrail.model.catalogue import circuit_types, rail_profile
from twinrail.solver.network.transmission_line import loop_ohm_km


@pytest.mark.parametrize("kind", circuit_types().values(), ids=circuit_types())
def test_a_type_names_only_what_it_defines(kind):
    links = (*kind.feed.chain, *kind.relay.chain, *kind.bond)
    named = {name for link in links for name in (link.ohm, link.mh, link.uf, link.ratio)}
    named |= {part.setting for part in (*kind.feed.parts, *kind.relay.parts)}
    named |= {kind.level_ohm, *(part.rating for part in (*kind.feed.parts, *kind.relay.parts))}
    named |= {"feed_v", "pick_up", "drop_away", "test_shunt_ohm", "supply_tolerance"}
    assert named - {""} <= kind.resolve().keys()
    assert rail_profile(kind.rail_profile)
    assert all(setting.minimum <= setting.default <= setting.maximum for setting in kind.settings.values())
    assert all(value.source for value in kind.values.values() if value.standing != "assumed")


def test_the_balance_impedance_is_for_long_circuits_under_traction():
    def has(traction, length_m):
        parts = circuit_types()["nl-single-rail-50"].parts("relay", traction, length_m)
        return any(part.kind == "balance_impedance" for part in parts)

    assert (has(True, 101), has(True, 100), has(False, 500)) == (True, False, False)


def test_rail_impedances():
    assert loop_ohm_km(rail_profile("54E1"), 50) == pytest.approx(cmath.rect(0.58, math.radians(74)))
    assert loop_ohm_km(rail_profile("SJ 40"), 100) == pytest.approx(0.38 + 0.2j * math.pi * 1.59, rel=1e-4)
