"""A slope with no wall."""
