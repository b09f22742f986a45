"""Formulas: one immutable tree, from which the value, the unit check and every printed form come."""
