"""The markbook: scripts as received, automatic marks and markers' decisions, kept apart in one file."""
