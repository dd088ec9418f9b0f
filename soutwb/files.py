"""Icons, examples and translations: beside the package in a checkout, inside it once installed from a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE if (_PACKAGE / "icons").is_dir() else _PACKAGE.parent


def icon(name: str) -> str:
    return str(_ROOT / "icons" / f"{name}.svg")


def example(name: str) -> Path:
    return _ROOT / "resources" / "examples" / f"{name}.yaml"


def translation(language: str, suffix: str) -> Path:
    return _ROOT / "resources" / "translations" / f"soutwb_{language}{suffix}"


def loader(name: str) -> Path:
    """The pattern of a file that `soutwb install` writes."""
    return _ROOT / "resources" / "loader" / f"{name}.in"
