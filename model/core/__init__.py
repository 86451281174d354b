"""The plan and its records, and what every other package needs: errors, progress and text."""
