"""Soil that is reinforced behind a facing: a fill with strips or geogrids, or a cut with nails."""
