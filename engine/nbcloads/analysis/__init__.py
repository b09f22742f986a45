"""Compare editions, diff and lint packs, do algebra on rules, and verify records."""
