"""Fill that is reinforced with steel strips or geogrids."""
