"""The local web page and its JSON API: a thin front over the engine."""
