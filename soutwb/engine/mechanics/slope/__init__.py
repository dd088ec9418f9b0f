"""Overall stability, by the method of slices. Masses slide towards negative x."""
