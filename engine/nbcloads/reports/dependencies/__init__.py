"""A rule's dependencies as text, as a picture, and for Graphviz."""

from nbcloads.reports.dependencies.picture import graph_dot, graph_svg
from nbcloads.reports.dependencies.text import neighbours_text, tree_text

__all__ = ["graph_dot", "graph_svg", "neighbours_text", "tree_text"]
