"""What an import read, repaired, assumed and left out."""

import re
from collections import Counter
from dataclasses import dataclass, field

# A remark, and the objects that it holds for. One about the file as a whole has none.
Remarks = dict[str, list[str]]
_NOTE = re.compile(r" (\([^()]*\)|[A-Z])$")


@dataclass
class Report:
    source: str = ""  # The format and its version.
    situation: str = ""
    area: str = ""
    situations: tuple[str, ...] = ()  # All that the file offers.
    read: Counter[str] = field(default_factory=Counter)  # By plural noun.
    repaired: Remarks = field(default_factory=dict)
    assumed: Remarks = field(default_factory=dict)
    left_out: Remarks = field(default_factory=dict)
    unused: Counter[str] = field(default_factory=Counter)  # Kinds of object that a plan has no place for.

    def repair(self, remark: str, *objects: str) -> None:
        self.repaired.setdefault(remark, []).extend(objects)

    def assume(self, remark: str, *objects: str) -> None:
        self.assumed.setdefault(remark, []).extend(objects)

    def leave_out(self, remark: str, *objects: str) -> None:
        self.left_out.setdefault(remark, []).extend(objects)

    def forget(self, gone: set[str]) -> None:
        """Take back what was said of these objects, which may be named with a note in brackets or a leg."""
        for remarks in (self.repaired, self.assumed, self.left_out):
            for remark, objects in list(remarks.items()):
                remarks[remark] = [name for name in objects if gone.isdisjoint((name, _NOTE.sub("", name)))]
                if objects and not remarks[remark]:
                    del remarks[remark]

    def text(self, examples: int | None = 3) -> str:
        """The report as plain text, naming this many objects a remark, or all of them."""
        lines = [", ".join(part for part in (self.source, self.situation) if part)]
        if others := [name for name in self.situations if name != self.situation]:
            lines[0] += f" (the file also holds {', '.join(others)})"
        lines += [f"Only {self.area}"] if self.area else []
        lines += ["Read:", "  " + ", ".join(f"{noun} {count}" for noun, count in self.read.items())]
        left_out = _lines(self.left_out, examples)
        if self.unused:
            kinds = [f"{kind} {count}" for kind, count in self.unused.most_common()]
            left_out.append(
                f"  no part of a track circuit plan ({self.unused.total()}): {_some(kinds, examples)}"
            )
        for title, remarks in (
            ("Repaired:", _lines(self.repaired, examples)),
            ("Assumed:", _lines(self.assumed, examples)),
            ("Left out:", left_out),
        ):
            lines += [title, *remarks] if remarks else []
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.text()


def _lines(remarks: Remarks, examples: int | None) -> list[str]:
    return [
        f"  {remark} ({len(objects)}): {_some(objects, examples)}" if objects else f"  {remark}"
        for remark, objects in remarks.items()
    ]


def _some(names: list[str], limit: int | None) -> str:
    shown = names[:limit]
    return ", ".join(shown) + (", ..." if len(shown) < len(names) else "")
