"""Text to tree to value; units; comparison. Knows nothing of exams."""
