"""The words of embedded walls."""
