"""Walls in courses: masonry, dry stone, gabions, cribs and cells."""
