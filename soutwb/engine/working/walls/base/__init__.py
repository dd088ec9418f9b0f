"""The words of any wall that stands on a base."""
