"""The jobs, rivals and measurements of tools/benchmark.py."""
