"""The Design command: its run in the background, and the review before it is applied."""
