"""A long wall in plan: its path, its panels, its terrain, and the values that vary along it."""
