"""Scripts in, marks out, and the markbook."""
