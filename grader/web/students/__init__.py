"""The pages on which students check themselves. Nothing here can reach a markbook."""
