"""Track centre lines in a DXF drawing."""
