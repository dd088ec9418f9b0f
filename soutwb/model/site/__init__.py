"""The site: soil, water, loads and position."""
