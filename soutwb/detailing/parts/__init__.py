"""The solids of the parts that several families of walls have."""
