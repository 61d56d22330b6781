"""Marks engineering exam answers the way a good examiner does."""
