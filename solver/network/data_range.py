"""The frequencies for which the catalogue's figures hold."""

from collections.abc import Iterable

from ...model.catalogue import RailProfile
from ...model.catalogue.traction import InterferenceSource

# A rail's figures for one frequency serve from this share of it up to this multiple. NS's figures for 50 Hz,
# held up to 75 Hz, come within 4 % and 4° of those that it publishes there. Downwards, the resistance is
# interpolated towards that for direct current, and only the inductance is held.
_DOWN_TO, _UP_TO = 0.4, 1.5
# Up to here a rail's reactance is a fraction of its resistance, so the figure for direct current serves.
_NEARLY_DC_HZ = 2.0


def rail_ranges(profile: RailProfile) -> list[tuple[float, float]]:
    """The bands, as (from, to) in Hz and rising, in which a profile's impedance is known well enough."""
    bands = [(0.0, _NEARLY_DC_HZ)]
    for hz in (point.hz for point in profile.loop if point.hz):
        low, high = bands[-1]
        if _DOWN_TO * hz <= high:
            bands[-1] = low, max(high, _UP_TO * hz)
        else:
            bands.append((_DOWN_TO * hz, _UP_TO * hz))
    return bands


def beyond_rail_data(profile: RailProfile, low_hz: float, high_hz: float) -> str | None:
    """Why a profile cannot serve a circuit whose frequency lies between these two, if so."""
    bands = rail_ranges(profile)
    if any(low <= low_hz and high_hz <= high for low, high in bands):
        return None
    wanted = f"{low_hz:g}" if low_hz == high_hz else f"{low_hz:g} to {high_hz:g}"
    known = ", ".join(f"{low:g} to {high:g}" for low, high in bands)
    return f"the impedance of rail {profile.name} is not known at {wanted} Hz; its data serve for {known} Hz"


def beyond_harmonics(sources: Iterable[InterferenceSource], hz: float) -> str | None:
    """Why interference cannot be judged at a frequency, if the nearest harmonic has no figure."""
    for source in sources:
        tones = [tone.hz for tone in source.tones if tone.hz]
        # The harmonics are the odd ones, so the next is twice the fundamental further on.
        if tones and hz > max(tones) + min(tones):
            return f"Traction harmonics are known only up to {max(tones):.0f} Hz, and not at {hz:g} Hz."
    return None
