"""YAML to a validated paper; the solver graph."""
