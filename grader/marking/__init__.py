"""A paper and a script give a result. Pure: no files, no clock."""
