"""An application bundle in the user's Applications folder, which only starts this installation."""

import plistlib
import shlex
from contextlib import suppress
from pathlib import Path

from ...icons.raster import icns
from ...model.core.errors import FileError
from .entry import ARGUMENTS, FILE_KIND, MEDIA_TYPE, remove_files, run, write_files

_ID, _PLAN_ID = "local.twinrail.editor", "local.twinrail.plan"
_FILES = ("Contents/MacOS/twinrail", "Contents/Resources/twinrail.icns", "Contents/Info.plist")
_REGISTER = (
    "/System/Library/Frameworks/CoreServices.framework/Frameworks/LaunchServices.framework/Support/lsregister"
)

_INFO = {
    "CFBundleName": "Twinrail",
    "CFBundleIdentifier": _ID,
    "CFBundlePackageType": "APPL",
    "CFBundleExecutable": "twinrail",
    "CFBundleIconFile": "twinrail.icns",
    "NSHighResolutionCapable": True,
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": FILE_KIND,
            "CFBundleTypeRole": "Editor",
            "CFBundleTypeIconFile": "twinrail.icns",
            "LSHandlerRank": "Owner",
            "LSItemContentTypes": [_PLAN_ID],
        }
    ],
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": _PLAN_ID,
            "UTTypeDescription": FILE_KIND,
            "UTTypeConformsTo": ["public.json"],
            "UTTypeTagSpecification": {
                "public.filename-extension": ["twinrail"],
                "public.mime-type": [MEDIA_TYPE],
            },
        }
    ],
}


def install(python: Path) -> list[str]:
    bundle = _bundle()
    # Finder passes no arguments: a plan reaches the running editor as an event.
    script = f'#!/bin/sh\nexec {shlex.join((str(python), *ARGUMENTS))} "$@"\n'
    contents = (script.encode(errors="surrogateescape"), icns(), plistlib.dumps(_INFO))
    done = write_files({bundle / name: data for name, data in zip(_FILES, contents, strict=True)})
    (bundle / _FILES[0]).chmod(0o755)
    return done + run(_REGISTER, "-f", bundle, otherwise="open Twinrail once from Finder to link plans to it")


def remove() -> list[str]:
    if not (bundle := _bundle()).exists():
        return []
    notes = run(_REGISTER, "-u", bundle, otherwise="Finder may offer Twinrail for a while yet")
    done = remove_files(bundle / name for name in _FILES)
    for folder in ("Contents/MacOS", "Contents/Resources", "Contents", ""):
        with suppress(OSError):  # What someone else has put there stays.
            (bundle / folder).rmdir()
    return done and done + notes


def _bundle() -> Path:
    bundle = Path.home() / "Applications" / "Twinrail.app"
    try:
        ours = _ID.encode() in (bundle / _FILES[-1]).read_bytes()
    except OSError:
        ours = not any((bundle / name).exists() for name in _FILES)
    if not ours:
        raise FileError(bundle, "was not made by this command, and is left as it is")
    return bundle
