"""The manual in a window: the Markdown pages of `docs/`, with their pictures and a search."""
