"""BRIDGE."""

from soutwb.engine.standards.mur73.foundation import USUAL_ALPHA

usual_rheological_factor = USUAL_ALPHA.get
