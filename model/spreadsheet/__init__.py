"""Circuit settings, cabinets and cable lengths from a user's XLSX or CSV table."""
