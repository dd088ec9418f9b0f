"""The overall stability of a wall or a slope under a design code."""
