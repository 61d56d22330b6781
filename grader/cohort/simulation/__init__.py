"""Simulated students, for the demo, for benchmarks and for trying a paper before it is sat."""
