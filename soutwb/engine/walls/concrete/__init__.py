"""A concrete stem on a footing: the forces in its members, and their bars."""
