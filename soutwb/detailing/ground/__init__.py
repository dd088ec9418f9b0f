"""The soil and the water around a wall, and its earthworks."""
