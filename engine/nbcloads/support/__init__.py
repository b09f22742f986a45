"""Errors, files, YAML, numbers and units: what every layer needs."""
