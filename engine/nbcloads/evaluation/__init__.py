"""Work out what is asked: the dependency graph pruned to the request, its values, and the trace."""
