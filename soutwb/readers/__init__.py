"""The files that a project is read from."""
