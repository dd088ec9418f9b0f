"""How a field is declared, and how its value is read and checked."""
