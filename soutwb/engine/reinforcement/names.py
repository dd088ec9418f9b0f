"""The titles of the checks of concrete members, and the names of their faces."""

from soutwb.language import mark, tr, tr_as

_MEMBERS = {
    "stem": mark("Stem"),
    "upper stem": mark("Upper stem"),
    "stem span": mark("Stem span"),
    "toe": mark("Toe"),
    "heel": mark("Heel"),
    "heel span": mark("Heel span"),
    "key": mark("Key"),
    "shelf": mark("Shelf"),
    "counterfort": mark("Counterfort"),
}
_KINDS = {
    "bending": mark("{member}, bending"),
    "shear": mark("{member}, shear"),
    "crack": mark("{member}, crack width"),
    "stress": mark("{member}, stress in service"),
    "tension": mark("{member}, tension"),
    "punching": mark("{member}, punching"),
}
_FACES = {
    "back": mark("back face"),
    "front": mark("front face"),
    "top": mark("top face"),
    "bottom": mark("bottom face"),
}
_PARTS = _MEMBERS | {"footing": mark("Footing")}
_LAYERS = {
    "": mark("{member}, {face}, main bars"),
    "distribution": mark("{member}, {face}, distribution bars"),
    "upper": mark("{member}, {face}, upper bars"),
}
_OF_RIBS = {
    "counterfort": mark("Counterforts, main bars"),
    "counterfort links": mark("Counterforts, links to the stem"),
    "counterfort hangers": mark("Counterforts, ties to the heel"),
}
_OF_CAGES = {
    "back": mark("Back face"),
    "front": mark("Front face"),
    "horizontal": mark("Horizontal bars"),
    "links": mark("Links"),
    "pile": mark("Piles"),
    "hoops": mark("Hoops"),
}


def cage_name(key: str) -> str:
    return tr(_OF_CAGES[key])


def set_name(key: str) -> str:
    """Of a wall on a footing."""
    if key in _OF_RIBS:
        return tr(_OF_RIBS[key])
    part, side, layer = [*key.split(), ""][:3]
    return tr(_LAYERS[layer], member=tr(_PARTS[part]), face=face_name(side))


def member_name(member: str) -> str:
    return tr_as("Wall", "embedded") if member == "wall" else tr(_MEMBERS.get(member, member))


def check_title(member: str, kind: str) -> str:
    return tr(_KINDS[kind], member=member_name(member))


def face_name(side: str) -> str:
    return tr(_FACES[side])
