"""The path of an underlay: absolute in memory, and relative in the plan file. Nothing here touches a disk."""

import os
import re

from msgspec.structs import replace

from ..core.plan import Plan

# A share or device, an address, or a folder under which systems mount a host when it is first named.
_REMOTE = re.compile(
    r"(/[/?]+[^/]*|[a-z][a-z0-9+.-]+://[^/]*|/(net|afs|smb|nfs|network)/[^/]*|.*/\.?gvfs/[^/]*)",
    re.IGNORECASE,
)


def anchored(plan: Plan, plan_path: str | os.PathLike[str]) -> Plan:
    """The plan as it was read from this file, with an absolute path."""
    if (underlay := plan.header.underlay) is None or _host(underlay.path):
        return plan
    return _with_path(plan, os.path.normpath(os.path.join(_folder(plan_path), underlay.path)))


def portable(plan: Plan, plan_path: str | os.PathLike[str]) -> Plan:
    """The plan as it is written to this file."""
    underlay = plan.header.underlay
    if underlay is None or not os.path.isabs(underlay.path) or is_remote(underlay.path, plan_path):
        return plan
    try:
        return _with_path(plan, os.path.relpath(underlay.path, _folder(plan_path)).replace(os.sep, "/"))
    except ValueError:  # On another drive.
        return plan


def is_remote(path: str, plan_path: str | os.PathLike[str] | None) -> bool:
    """Whether it names a network host other than the one that the plan itself came from."""
    return _host(path) not in ("", _host(_folder(plan_path)) if plan_path else "")


def _host(path: str) -> str:
    match = _REMOTE.match(path.replace("\\", "/"))
    return match[1].casefold() if match else ""


def _folder(plan_path: str | os.PathLike[str]) -> str:
    return os.path.dirname(os.path.abspath(plan_path))


def _with_path(plan: Plan, path: str) -> Plan:
    assert plan.header.underlay
    return Plan(
        plan.objects.values(), replace(plan.header, underlay=replace(plan.header.underlay, path=path))
    )
