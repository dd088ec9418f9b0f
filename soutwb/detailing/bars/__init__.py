"""How bars are cut, bent and spaced inside their concrete."""
