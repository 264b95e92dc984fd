"""tagsmith against its peers. Run `python -m benchmarks`, and see docs/benchmarks.md."""
