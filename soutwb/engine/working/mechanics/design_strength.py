"""The words for a partial factor on the strength of soil."""

from soutwb.engine.mechanics.design_strength import Reduced
from soutwb.engine.working.catalogue import texts

texts({Reduced.FRICTION: "tan φ/{by:g}", Reduced.COHESION: "c/{by:g}", Reduced.UNDRAINED: "cu/{by:g}"})
