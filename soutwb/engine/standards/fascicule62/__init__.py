"""Fascicule 62 titre V: foundations of civil engineering works."""
