"""A rule's dependencies as text, as a picture, and for Graphviz."""
