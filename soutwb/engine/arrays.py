"""The types of the numbers that the equations take: one value, or one for each combination or section."""

from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Real = TypeVar("Real", float, Array)
Quantity: TypeAlias = Any
"""A float or an array, in an equation that takes any mixture of the two and returns what they broadcast to."""


def minimum(a: Quantity, b: Quantity) -> Quantity:
    """The lesser of two quantities. On two floats it is five times as fast as numpy's, and returns a float."""
    return np.minimum(a, b) if isinstance(a, np.ndarray) or isinstance(b, np.ndarray) else b if b < a else a


def maximum(a: Quantity, b: Quantity) -> Quantity:
    return np.maximum(a, b) if isinstance(a, np.ndarray) or isinstance(b, np.ndarray) else b if b > a else a


def where(condition: Quantity, a: Quantity, b: Quantity) -> Quantity:
    return np.where(condition, a, b) if isinstance(condition, np.ndarray) else a if condition else b
