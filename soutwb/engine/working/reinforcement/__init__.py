"""The words for the choice and the checks of bars."""
