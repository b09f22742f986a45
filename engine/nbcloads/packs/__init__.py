"""Packs: read clause files strictly, merge editions and overlays, resolve and check them, and cache the result."""
