"""The words of the standards."""
