"""The example plans."""

from importlib.resources import files

from ..model.core.errors import TwinrailError
from ..model.core.plan import Plan
from ..model.storage.plan_file import SUFFIX, decode

DEFAULT = "nl-station"


def names() -> list[str]:
    """The default example comes first."""
    paths = files(__name__).iterdir()
    stems = [path.name.removesuffix(SUFFIX) for path in paths if path.name.endswith(SUFFIX)]
    return sorted(stems, key=lambda name: (name != DEFAULT, name))


def example(name: str = DEFAULT) -> Plan:
    """The example plan with this name. `names` lists them."""
    if name not in names():
        raise TwinrailError(f"There is no example {name!r}; there are: {', '.join(names())}")
    return decode(files(__name__).joinpath(name + SUFFIX).read_bytes(), name)
