"""The version of Twinrail that is installed."""

from importlib.metadata import PackageNotFoundError, version


def installed_version() -> str:
    try:
        return version("twinrail")
    except PackageNotFoundError:
        return "(not installed)"
