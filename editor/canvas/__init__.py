"""The canvas: it shows the drawing, pans and zooms, and lets overlays paint on top."""
