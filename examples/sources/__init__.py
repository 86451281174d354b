"""The scripts that draw the examples. `python -m twinrail.examples.sources` writes their files again."""
