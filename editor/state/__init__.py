"""The open plan, and all that the editor's parts share."""
