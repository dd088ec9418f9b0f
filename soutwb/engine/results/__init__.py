"""What an analysis returns: checks, cases and member forces, as numbers under typed ids."""
