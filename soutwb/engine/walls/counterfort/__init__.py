"""Walls whose stem and heel span between counterforts."""
