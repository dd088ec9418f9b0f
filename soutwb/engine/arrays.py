"""The types of the numbers that the equations take: one value, or one for each combination or section."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Real = TypeVar("Real", float, Array)
