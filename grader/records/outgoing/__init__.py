"""Marks out: tables, workbooks and the files that gradebooks take."""
