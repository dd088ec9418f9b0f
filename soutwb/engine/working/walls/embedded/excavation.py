"""Why a wall cannot be analysed on springs."""

from soutwb.engine.walls.embedded.excavation import NoSprings
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        NoSprings.STIFFNESS: mark("Give the wall's bending stiffness, or the inertia of its section."),
        NoSprings.MODULI: mark("Give kh, or the pressuremeter modulus and the rheological factor, of: {lacking}."),
    }
)
