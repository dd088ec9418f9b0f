"""What is measured on the solids: the bar schedule and the quantities."""
