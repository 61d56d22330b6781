"""Statistics and answer groups, from results."""
