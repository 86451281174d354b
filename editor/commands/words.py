"""The words of the command line: AutoCAD's, and the key and the title of every tool and command."""

from collections.abc import Mapping

from .command import Command

# By the key of the command. The first word is the full one. A single letter counts only with Enter.
AUTOCAD_WORDS = {
    "tool.move": "move m",
    "tool.stretch": "stretch",
    "tool.copy": "copy co cp",
    "tool.offset": "offset o",
    "tool.trim": "trim tr",
    "tool.extend": "extend ex",
    "tool.rotate": "rotate ro",
    "tool.array": "array ar arrayrect arraypath",
    "tool.mirror": "mirror mi",
    "tool.zoom": "zoom z",
    "tool.measure": "dist di measuregeom mea",
    "tool.text": "text dtext dt mtext mt",
    "tool.line": "line l pline pl",
    "tool.rectangle": "rectang rec",
    "tool.arc": "arc a",
    "tool.leader": "leader le qleader mleader mld",
    "tool.dimension": "dim dimlinear dli dimaligned dal",
    "tool.cloud": "revcloud",
    "tool.symbol": "insert",
    "erase": "erase e",
    "split": "break br",
    "join": "join",
    "undo": "undo u",
    "redo": "redo mredo",
    "cut": "cutclip",
    "copy": "copyclip",
    "paste": "pasteclip",
    "select_all": "all",
    "select_similar": "selectsimilar",
    "new": "new qnew",
    "open": "open",
    "save": "save qsave",
    "save_as": "saveas",
    "export": "export exp",
    "export.dxf": "dxfout",
    "export.pdf": "exportpdf",
    "print": "plot print preview",
    "page_setup": "pagesetup",
    "underlay": "xattach xref",
    "quit": "quit exit",
    "find": "find",
    "pan": "pan p",
    "ortho": "ortho",
    "snap": "snap sn",
    "refresh": "regen re",
    "panel.layers": "layer la",
    "panel.properties": "properties pr props ch mo",
    "manual": "help",
}

# The tools that in AutoCAD take an option's letter straight after their word.
ASKS_OPTIONS = ("erase", "line", "rectangle", "arc", "text", "leader", "dimension", "cloud", "symbol")


def spelling(text: str) -> str:
    """What counts of a word. Capitals, spaces and AutoCAD's prefixes `_`, `.`, `-` and `'` do not."""
    return "".join(letter for letter in text.casefold() if letter not in " _.-':,…&")


class Vocabulary:
    """Finds commands by word."""

    def __init__(self, commands: Mapping[str, Command]) -> None:
        known = [(key, words.split()) for key, words in AUTOCAD_WORDS.items() if key in commands]
        self._autocad = {word: key for key, words in known for word in words}
        self._titles = [command.title.casefold() for command in commands.values()]
        tools = [key for key in commands if key.startswith("tool.")]
        # Where two share a word, the first has it.
        named = [
            *self._autocad.items(),
            *((key.removeprefix("tool."), key) for key in tools),
            *((key, key) for key in commands),
            *((command.title, key) for key, command in commands.items()),
        ]
        self._keys: dict[str, str] = {}
        for word, key in named:
            self._keys.setdefault(spelling(word), key)
        self._keys.pop("", None)
        self._offered = [
            *(words[0] for _, words in known),
            *sorted(command.title.rstrip("…").lower() for command in commands.values()),
            *sorted(key.removeprefix("tool.") for key in commands),
        ]

    def key(self, text: str) -> str | None:
        """That of the command which has this very word. A beginning is not enough."""
        return self._keys.get(spelling(text))

    def is_begun(self, text: str) -> bool:
        start = spelling(text)
        return any(word.startswith(start) for word in self._keys)

    def takes_space(self, text: str) -> bool:
        """Whether a space goes on with a title. Otherwise it counts as Enter."""
        start = f"{text.casefold()} "
        return spelling(text) not in self._autocad and any(title.startswith(start) for title in self._titles)

    def completions(self, text: str) -> list[str]:
        """One word for each command that this may be the start of. What Enter would run comes first."""
        if not (start := spelling(text)):
            return []
        exact = self.key(text)
        words = [word for word in self._offered if exact and self.key(word) == exact][:1]
        words += [word for word in self._offered if spelling(word).startswith(start)]
        by_key: dict[str | None, str] = {}
        for word in words:
            by_key.setdefault(self.key(word), word)
        return list(by_key.values())
