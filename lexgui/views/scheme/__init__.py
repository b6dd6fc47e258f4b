"""Editing a scheme: for the open project, or for a new one."""
