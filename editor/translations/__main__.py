"""`python -m twinrail.editor.translations LANGUAGE.ts`: writes a catalogue, or brings one up to date."""

import argparse
from pathlib import Path

from defusedxml import ElementTree

from ...model.atomic import write_atomically
from ...model.errors import TwinrailError
from . import read
from .extract import catalogue, pseudo


def main() -> None:
    parser = argparse.ArgumentParser(description="Write the editor's strings to a Qt Linguist file.")
    parser.add_argument("file", type=Path, help="LANGUAGE.ts; the translations in it are kept")
    parser.add_argument("--pseudo", action="store_true", help="fill the gaps with a pseudo-translation")
    args = parser.parse_args()
    try:
        finished, drafts = {}, {}
        if args.file.exists():
            finished = read(args.file)
            messages = ElementTree.fromstring(args.file.read_bytes()).iter("message")
            drafts = {each.findtext("source", ""): each.findtext("translation", "") for each in messages}
        data = catalogue(
            args.file.stem, lambda text: finished.get(text) or (pseudo(text) if args.pseudo else None), drafts
        )
        write_atomically(args.file, data)
    except (OSError, ValueError, SyntaxError, TwinrailError) as error:
        parser.exit(2, f"{args.file}: {error}\n")


if __name__ == "__main__":
    main()
