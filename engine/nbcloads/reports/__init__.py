"""Render results. No arithmetic here, beyond rounding and units for display."""
