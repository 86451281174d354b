"""The keys of the catalogue's values and settings that the code reads. Each ends in its unit, if it has one.

A key that only a type's own chain names, such as `bond_ratio`, needs no name here.
"""

from typing import Final

# A circuit type's feed end.
FEED_V: Final = "feed_v"
FEED_OHM: Final = "feed_ohm"
FEED_UF: Final = "feed_uf"
FEED_VA: Final = "feed_va"
FEED_RESISTOR_W: Final = "feed_resistor_w"
BATTERY_AH: Final = "battery_ah"
BATTERY_HOURS: Final = "battery_hours"

# Its relay end. The three levels are in the type's `level_unit`.
PICK_UP: Final = "pick_up"
DROP_AWAY: Final = "drop_away"
WORKING_LIMIT: Final = "working_limit"
OPERATE_S: Final = "operate_s"
ARMATURE_HZ: Final = "armature_hz"
COIL_OHM: Final = "coil_ohm"
COIL_MH: Final = "coil_mh"
RELAY_OHM: Final = "relay_ohm"
RELAY_UF: Final = "relay_uf"
RELAY_RESISTOR_W: Final = "relay_resistor_w"
LOOP_OHM: Final = "loop_ohm"
LOCAL_V: Final = "local_v"
RATED_LOCAL_V: Final = "rated_local_v"
LOCAL_LAG_DEG: Final = "local_lag_deg"
FILTER_Q: Final = "filter_q"
FILTER_SECTIONS: Final = "filter_sections"

# Its impedance bonds.
TAP_OHM: Final = "tap_ohm"
TAP_MH: Final = "tap_mh"
TUNING_UF: Final = "tuning_uf"
SATURATION_A: Final = "saturation_a"

# What it is tested with. Tolerances are shares: 0.1 is ±10 %.
TEST_SHUNT_OHM: Final = "test_shunt_ohm"
COMMISSIONING_SHUNT_OHM: Final = "commissioning_shunt_ohm"
RESIDUAL_V: Final = "residual_v"
SUPPLY_TOLERANCE: Final = "supply_tolerance"
CAPACITOR_TOLERANCE: Final = "capacitor_tolerance"
FREQUENCY_TOLERANCE: Final = "frequency_tolerance"

# Its cab signal (ATB).
CODE_V: Final = "code_v"
CODE_OHM: Final = "code_ohm"
CODE_UF: Final = "code_uf"
CODE_PHASE_DEG: Final = "code_phase_deg"
ATB_ON_A: Final = "atb_on_a"
ATB_OFF_A: Final = "atb_off_a"
ATB_OFF_TRACTION_A: Final = "atb_off_traction_a"
AXLE_OHM: Final = "axle_ohm"

# In track.toml.
EARTH_LEAKAGE_S_KM: Final = "earth_leakage_s_km"
TURNOUT_LEAKAGE_S: Final = "turnout_leakage_s"
CABLE_OHM_MM2_KM: Final = "cable_ohm_mm2_km"
SOIL_OHM_M: Final = "soil_ohm_m"
TRACK_SPACING_M: Final = "track_spacing_m"
WIRE_OHM_KM: Final = "wire_ohm_km"
WIRE_MH_KM: Final = "wire_mh_km"

# In traction.toml. A circuit type's own values of the first four come first.
BOND_HALF_A: Final = "bond_half_a"
BOND_UNBALANCE_A: Final = "bond_unbalance_a"
FUSE_A: Final = "fuse_a"
RELAY_DC_A: Final = "relay_dc_a"
FUSE_BLOWS_AT: Final = "fuse_blows_at"
AERIAL_OHM_KM: Final = "aerial_ohm_km"
AERIAL_MH_KM: Final = "aerial_mh_km"
BOOSTER_WINDING_OHM: Final = "booster_winding_ohm"
BOOSTER_WINDING_MH: Final = "booster_winding_mh"
BOOSTER_CORE_OHM: Final = "booster_core_ohm"
BOOSTER_CORE_MH: Final = "booster_core_mh"
CONTACT_LINE_OHM: Final = "contact_line_ohm"
CONTACT_LINE_MH: Final = "contact_line_mh"
LEAST_EARTH_S_KM: Final = "least_earth_s_km"
MASTS_LEAST_S_KM: Final = "masts_least_s_km"
MASTS_MOST_S_KM: Final = "masts_most_s_km"
