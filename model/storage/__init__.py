"""The plan file, and the migrations from its earlier formats."""
