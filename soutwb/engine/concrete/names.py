"""The titles of the checks of concrete members, and the names of their faces."""

from soutwb.language import mark, tr, tr_as

_MEMBERS = {
    "stem": mark("Stem"),
    "stem span": mark("Stem span"),
    "toe": mark("Toe"),
    "heel": mark("Heel"),
    "heel span": mark("Heel span"),
    "key": mark("Key"),
    "shelf": mark("Shelf"),
}
_KINDS = {
    "bending": mark("{member}, bending"),
    "shear": mark("{member}, shear"),
    "tension": mark("{member}, tension"),
    "punching": mark("{member}, punching"),
}
_FACES = {
    "back": mark("back face"),
    "front": mark("front face"),
    "top": mark("top face"),
    "bottom": mark("bottom face"),
}


def check_title(member: str, kind: str) -> str:
    name = tr_as("Wall", "embedded") if member == "wall" else tr(_MEMBERS.get(member, member))
    return tr(_KINDS[kind], member=name)


def face_name(side: str) -> str:
    return tr(_FACES[side])
