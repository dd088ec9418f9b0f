"""The results in words: titles, formulas, warnings, tables and worksheets, written when they are read."""
