"""The words that any wall may need."""
