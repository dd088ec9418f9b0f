"""A beam in elements, on springs that yield."""
