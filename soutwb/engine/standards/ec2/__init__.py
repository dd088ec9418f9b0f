"""Eurocode 2, EN 1992-1-1: concrete. In m, kN and kPa, with compression positive; a strip is one metre wide."""
