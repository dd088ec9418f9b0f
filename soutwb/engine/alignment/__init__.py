"""Long walls: the stations of each panel, their sections, and the envelope of their results."""
