"""Text as people type it and as other programs save it."""
