"""What a check says of its source where it follows no clause that was read."""

from soutwb.language import mark, tr

STATICS = mark("Statics of a rigid body; no clause is cited")
OWN_RULE = mark("The program's own rule; no clause is cited")
OWN_FACTORS = mark("The factors of this situation are the program's own choice; no clause is cited")


def unconfirmed(source: str) -> str:
    return tr("{source}, not confirmed against its text", source=source)
