"""`python -m twinrail.editor.i18n LANGUAGE.ts`: writes a catalogue, or brings one up to date."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from ...model.core.errors import TwinrailError
from ...model.io.atomic import write_atomically
from . import messages, read
from .extract import Entry, catalogue, pseudo, strings


def main() -> None:
    parser = argparse.ArgumentParser(description="Write the editor's strings to a Qt Linguist file.")
    parser.add_argument("file", type=Path, help="LANGUAGE.ts; the translations in it are kept")
    parser.add_argument("--pseudo", action="store_true", help="fill the gaps with a pseudo-translation")
    parser.add_argument("--missing", action="store_true", help="only list the gaps; exit with 1 if any")
    args = parser.parse_args()
    try:
        entries = list(_entries(args.file, args.pseudo))
        if not args.missing:
            write_atomically(args.file, catalogue(args.file.stem, entries))
    except (OSError, ValueError, SyntaxError, TwinrailError) as error:
        parser.exit(2, f"{args.file}: {error}\n")
    gaps = [entry.source for entry in entries if not entry.finished]
    if args.missing and gaps:
        print("\n".join(gaps))
        parser.exit(1)


def _entries(path: Path, fill: bool) -> Iterator[Entry]:
    """What has no finished translation keeps its draft."""
    finished, drafts = {}, {}
    if path.exists():
        finished = read(path)
        drafts = {each.findtext("source"): each.findtext("translation") for each in messages(path)}
    for source, origin in strings().items():
        text = finished.get(source) or (pseudo(source) if fill else None)
        yield Entry(source, origin, text or drafts.get(source), bool(text))


if __name__ == "__main__":
    main()
