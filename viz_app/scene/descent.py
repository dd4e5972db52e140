"""Minimize a smooth function by the limited-memory BFGS method, with NumPy alone."""

from collections import deque
from collections.abc import Callable
from math import sqrt
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Vector: TypeAlias = NDArray[np.float64]
Function: TypeAlias = Callable[[Vector], tuple[float, Vector]]  # gives its value and its gradient
Move: TypeAlias = tuple[Vector, Vector, float]  # a step, the gradient's change, and their product

REMEMBERED = 10  # moves
FLAT, STALLED = 1e-5, 2.2e-9  # the gradient, and the relative gain of a step, at which to stop
MOST_STEPS, MOST_TRIALS = 2000, 20


def minimum(function: Function, point: Vector) -> Vector:
    """Descend from `point` to a local minimum."""
    value, gradient = function(point)
    moves: deque[Move] = deque(maxlen=REMEMBERED)
    for _ in range(MOST_STEPS):
        if abs(gradient).max() <= FLAT:
            break
        step, lower, new_gradient = _search(
            function, point, value, gradient, _direction(gradient, moves)
        )
        point, change = point + step, new_gradient - gradient
        if value - lower <= STALLED * max(abs(value), 1):
            break
        if (curvature := float(step @ change)) > 0:
            moves.append((step, change, curvature))
        value, gradient = lower, new_gradient
    return point


def _direction(gradient: Vector, moves: deque[Move]) -> Vector:
    """Estimate Newton's step from the latest moves, by the two-loop recursion."""
    if not moves:
        return -gradient / np.linalg.norm(gradient)
    direction, shares = -gradient, []
    for step, change, curvature in reversed(moves):
        shares.append(step @ direction / curvature)
        direction -= shares[-1] * change
    _, change, curvature = moves[-1]
    direction *= curvature / (change @ change)
    for step, change, curvature in moves:
        direction += (shares.pop() - change @ direction / curvature) * step
    return direction


def _search(
    function: Function, point: Vector, value: float, gradient: Vector, direction: Vector
) -> tuple[Vector, float, Vector]:
    """Find a step in this direction that meets the strong Wolfe conditions: it gains enough, and
    the slope flattens. Return it with the value and the gradient at its end."""
    slope, length = float(gradient @ direction), 1.0
    short, long = (0.0, value, slope), None  # a length, with its value and slope
    for _ in range(MOST_TRIALS):
        there, gradient = function(point + (step := length * direction))
        trial = length, there, float(gradient @ direction)
        gains = there <= value + 1e-3 * length * slope
        if gains and abs(trial[2]) <= -0.9 * slope:
            break
        if gains and trial[2] < 0:
            short = trial
        else:
            long = trial
        if long and long[0] - short[0] < 1e-9:
            break
        length = _between(*short, *long) if long else 5 * length
    return step, there, gradient


def _between(a: float, at_a: float, slope_a: float, b: float, at_b: float, slope_b: float) -> float:
    """Guess the minimum between a and b, by the cubic that has these values and slopes there."""
    mean = slope_a + slope_b - 3 * (at_b - at_a) / (b - a)
    root = sqrt(max(mean**2 - slope_a * slope_b, 0))
    above, below = slope_b + root - mean, slope_b - slope_a + 2 * root
    guess = b - (b - a) * above / below if below else a
    return guess if a < guess < b else (a + b) / 2
