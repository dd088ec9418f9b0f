"""The cheapest dimensions that pass every check."""
