"""The students' and the markers' pages."""
