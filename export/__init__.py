"""The drawing as plain primitives, and the files made from it."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .formats import FORMATS

if TYPE_CHECKING:
    from ..model.core.plan import Plan
    from ..solver.network.faults import Scenario


def export(
    plan: "Plan",
    *,
    since: "Plan | None" = None,
    scenario: "Scenario | None" = None,
    language: str | None = None,
    hide: Iterable[str] | Mapping[str, Iterable[str]] | None = None,
    **paths: str | os.PathLike[str] | None,
) -> None:
    """Write the plan in each format that is given a path: `export(plan, dxf="a.dxf", oa="a.xlsx")`.

    Every file is made before the first is written, and each is written whole or not at all. With
    `since`, an earlier plan, the OR sheets show new work in red and removed work in green. With
    `scenario`, that of a rating's test, the netlist has its trains, fault and conditions.
    `language`, such as "en" or "nl", is that of the report. Without it the report is in the language of
    the plan's sheets, or in English if that has no translation. `hide` names the layers that the OR
    sheets leave out, in place of those that the plan hides: `["NOTES"]`, or by format, `{"pdf": ["NOTES"]}`.
    """
    # Imported here so that `twinrail --help` can list the formats without loading the model.
    from ..model.core.errors import FileError, TwinrailError
    from ..model.core.translations import languages
    from ..model.io.atomic import writable_target, write_together

    targets: dict[str, tuple[str, Path]] = {}
    for key, path in paths.items():
        if key not in FORMATS:
            raise TwinrailError(f"There is no export format {key!r}; there are {', '.join(FORMATS)}")
        if path is None:
            continue
        if Path(path).suffix.lower() == ".twinrail":
            raise FileError(path, "cannot be written: that is the name of a plan file, not of an export")
        earlier, _ = targets.setdefault(os.path.normcase(writable_target(path)), (key, Path(path)))
        if earlier != key:
            raise FileError(path, f"cannot hold both the {earlier} and the {key} export")
    if since is not None and not any(FORMATS[key].revisable for key, _ in targets.values()):
        revisable = ", ".join(key for key, format_ in FORMATS.items() if format_.revisable)
        raise TwinrailError(f"A revision is shown only on the OR sheets; export one of {revisable}")
    if scenario is not None and not any(FORMATS[key].electrical for key, _ in targets.values()):
        raise TwinrailError("Trains and faults are written only into the netlist; export spice")
    if language is not None and language not in languages():
        raise TwinrailError(f"The report has no language {language!r}; it has {', '.join(languages())}")
    if hide is not None:
        plan = _hiding(plan, hide, [key for key, _ in targets.values() if FORMATS[key].revisable])
    files = [
        (path, FORMATS[key].function(path.suffix, since=since, scenario=scenario, language=language)(plan))
        for key, path in targets.values()
    ]
    write_together(files)


def _hiding(plan: "Plan", hide: Iterable[str] | Mapping[str, Iterable[str]], written: list[str]) -> "Plan":
    """`written` are the keys of the formats of the OR sheets that are asked for."""
    from ..model.core.errors import TwinrailError
    from .drawing.visibility import hide_layers

    if not written:
        raise TwinrailError("Layers are hidden only on the OR sheets; export dxf, pdf or svg")
    wanted: Mapping[Any, Any] = (
        hide
        if isinstance(hide, Mapping)
        else dict.fromkeys(written, [hide] if isinstance(hide, str) else list(hide))
    )
    for key, layers in wanted.items():
        if key not in written:
            raise TwinrailError(
                f"Layers are hidden for {key!r}, but the OR sheets are exported as {', '.join(written)}"
            )
        plan = hide_layers(plan, key, layers)
    return plan
