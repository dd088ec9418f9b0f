"""The task panel that edits a wall and its parts."""
