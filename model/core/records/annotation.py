"""What is only drawn. No check or rating reads these."""

from typing import Annotated

from msgspec import Meta

from .base import OnSheet
from .values import Text


class Note(OnSheet, frozen=True, kw_only=True, tag="note"):
    text: Annotated[Text, Meta(title="Text")] = ""
