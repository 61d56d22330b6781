"""Whole jobs that join the layers below, shared by the commands and the web pages."""
