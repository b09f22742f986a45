"""Structural loads of the National Building Code of Canada."""
