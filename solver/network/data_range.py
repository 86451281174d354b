"""The frequencies for which the catalogue's figures are valid."""

from collections.abc import Iterable

from ...model.catalogue import RailProfile
from ...model.catalogue.traction import InterferenceSource
from ...model.core.messages import Message, joined, msg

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


def beyond_rail_data(profile: RailProfile, low_hz: float, high_hz: float) -> Message | None:
    """Why a profile cannot serve a circuit whose frequency lies between these two, if so."""
    bands = rail_ranges(profile)
    if any(low <= low_hz and high_hz <= high for low, high in bands):
        return None
    return msg(
        "the impedance of rail {rail} is not known at {wanted} Hz; its data serve for {known} Hz",
        rail=profile.name,
        wanted=_band(low_hz, high_hz),
        known=joined((_band(low, high) for low, high in bands), ", "),
    )


def _band(low_hz: float, high_hz: float) -> Message:
    return (
        msg("{value:g}", value=low_hz)
        if low_hz == high_hz
        else msg("{low:g} to {high:g}", low=low_hz, high=high_hz)
    )


def beyond_harmonics(sources: Iterable[InterferenceSource], hz: float) -> Message | None:
    """Why interference cannot be judged at a frequency, if the nearest harmonic has no figure."""
    for source in sources:
        tones = [tone.hz for tone in source.tones if tone.hz]
        # The harmonics are the odd ones, so the next is twice the fundamental further on.
        if tones and hz > max(tones) + min(tones):
            return msg(
                "Traction harmonics are known only up to {highest:.0f} Hz, and not at {hz:g} Hz.",
                highest=max(tones),
                hz=hz,
            )
    return None
