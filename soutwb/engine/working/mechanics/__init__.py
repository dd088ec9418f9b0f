"""The words of the mechanics."""
