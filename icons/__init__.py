"""The icons: SVG drawings on a 24 x 24 grid, in two colours that a theme replaces."""

INK = "currentColor"
ACCENT = "#0a6cff"
