"""Drawings as PDF and SVG."""
