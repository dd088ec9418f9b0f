"""The calculation engine: a project goes in, and its results come out. It works in m, kN, kPa and degrees."""

from typing import Any

from soutwb.engine.results.labels import Form, Wording


def _write(form: Form, subject: object) -> Any:
    """Results get their words from the top layer, which is loaded when the first text is read."""
    from soutwb.engine.working.catalogue import write

    return write(form, subject)


Wording.write = _write
