"""The structural analysis models of an IFC file."""
