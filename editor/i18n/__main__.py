"""`python -m twinrail.editor.i18n LANGUAGE.ts`: writes a catalogue, or brings one up to date."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from ...model.core.errors import TwinrailError
from ...model.io.atomic import write_atomically
from . import messages, read
from .extract import Entry, catalogue, pseudo, strings
from .templates import templates
from .text import CONTEXT, ENGINE_CONTEXT


def main() -> None:
    parser = argparse.ArgumentParser(description="Write the editor's strings to a Qt Linguist file.")
    parser.add_argument("file", type=Path, help="LANGUAGE.ts; the translations in it are kept")
    parser.add_argument("--pseudo", action="store_true", help="fill the gaps with a pseudo-translation")
    parser.add_argument("--missing", action="store_true", help="only list the gaps; exit with 1 if any")
    args = parser.parse_args()
    try:
        contexts = {
            CONTEXT: list(_entries(args.file, False, args.pseudo)),
            ENGINE_CONTEXT: list(_entries(args.file, True, args.pseudo)),
        }
        if not args.missing:
            write_atomically(args.file, catalogue(args.file.stem, contexts))
    except (OSError, ValueError, SyntaxError, TwinrailError) as error:
        parser.exit(2, f"{args.file}: {error}\n")
    gaps = [f"{name}: {each.source}" for name in contexts for each in contexts[name] if not each.finished]
    if args.missing and gaps:
        print("\n".join(gaps))
        parser.exit(1)


def _entries(path: Path, engine: bool, fill: bool) -> Iterator[Entry]:
    """What has no finished translation keeps its draft."""
    finished, drafts = {}, {}
    if path.exists():
        finished = read(path, engine)
        drafts = {each.findtext("source"): each.findtext("translation") for each in messages(path, engine)}
    for source, origin in (templates() if engine else strings()).items():
        text = finished.get(source) or (pseudo(source) if fill else None)
        yield Entry(source, origin, text or drafts.get(source), bool(text))


if __name__ == "__main__":
    main()
