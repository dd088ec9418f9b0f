"""The calculation engine: a project goes in, and its results come out. It works in m, kN, kPa and degrees."""
