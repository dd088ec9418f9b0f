"""The checks of concrete sections, and the choice of their bars."""
