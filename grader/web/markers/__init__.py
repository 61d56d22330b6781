"""The pages on which markers clear the review queue."""
