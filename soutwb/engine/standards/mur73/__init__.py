"""MUR 73, the SETRA's pilot file on retaining walls."""
