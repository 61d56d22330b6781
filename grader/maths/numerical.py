"""Integrals, roots and limits by fixed amounts of arithmetic, at every sample point at once.

Each takes a function that broadcasts over extra leading axes, and gives nan where it cannot be sure.
"""

from collections.abc import Callable

import numpy as np

from grader.maths.functions import Values

Function = Callable[[Values], Values]

# How far their results can be trusted, relative to their size.
ACCURACY = 1e-7

# Tanh-sinh nodes on (0, 1), which crowd towards the ends where integrands misbehave.
_STEPS = np.arange(-96, 97) / 32
_ODDS = np.exp(np.pi * np.sinh(_STEPS))
_FRACTIONS = _ODDS / (1 + _ODDS)
_WEIGHTS = np.pi * np.cosh(_STEPS) * _ODDS / (1 + _ODDS) ** 2 / 32

# The offset keeps the grid off round numbers, where roots tend to lie.
_MAGNITUDES = 1.0137 * 10 ** np.concatenate([np.arange(-30, -4), np.arange(-48, 48) / 12, np.arange(4, 31)])
_SIGNED = np.concatenate([-_MAGNITUDES[::-1], _MAGNITUDES])
_SPREAD = np.sort(np.concatenate([10.0 ** np.arange(-12, -2), (np.arange(96) + 0.487) / 96]))
_SPREAD = np.concatenate([_SPREAD, 1 - 10.0 ** np.arange(-3, -13, -1)])
_SECTIONS = np.linspace(0, 1, 33)


def _leading(points: Values, axes: int) -> Values:
    return points.reshape((-1,) + (1,) * axes)


def _at(values: Values, index: Values) -> Values:
    return np.take_along_axis(values, index[None], 0)[0]


def integral(f: Function, low: Values, high: Values, axes: int) -> Values:
    fractions, odds, weights = (_leading(points, axes) for points in (_FRACTIONS, _ODDS, _WEIGHTS))
    if np.isinf(low).any() and np.isinf(high).any():
        return integral(f, low, 0.0, axes) + integral(f, 0.0, high, axes)
    if np.isinf(low).any():
        return -integral(f, high, low, axes)
    if np.isinf(high).any():
        reach = np.sign(high) * np.where(low == 0, 1, abs(low))
        terms = f(low + reach * odds) * reach * (1 + odds) ** 2 * weights
    else:
        terms = f(low + (high - low) * fractions) * (high - low) * weights
    # The outermost nodes can round onto a singular end.
    terms = np.where(np.isfinite(terms) | (weights > 1e-11), terms, 0)
    fine, coarse, size = terms.sum(0), 2 * terms[::2].sum(0), abs(terms).sum(0)
    settled = (abs(fine - coarse) <= 3e-3 * size) & (abs(terms[0]) + abs(terms[-1]) <= 1e-6 * size)
    return np.where(settled, np.where(abs(fine) < 1e-13 * size, 0, fine), np.nan)[()]


def grid(low: Values, high: Values, axes: int) -> Values:
    """Rising points that cover an interval at every scale."""
    open_below, open_above = np.isinf(low).any(), np.isinf(high).any()
    if open_below and open_above:
        return _leading(_SIGNED, axes)
    if open_above:
        return low + _leading(_MAGNITUDES, axes)
    if open_below:
        return high - _leading(_MAGNITUDES[::-1], axes)
    return low + (high - low) * _leading(_SPREAD, axes)


def crossings(
    f: Function, points: Values, values: Values, most: int, rank: Values = 0
) -> tuple[Values, Values]:
    """Where `f`, which has these values at these points, changes sign, and which are roots rather than poles.

    Gives `most` rows, of least `rank` first, padded with nan.
    """
    points, values, rank = np.broadcast_arrays(points, values, rank)
    before, after = values[:-1], values[1:]
    crossed = ((before < 0) & (after >= 0)) | ((before > 0) & (after <= 0))
    most = max(1, min(most, int(crossed.sum(0).max())))
    chosen = np.argsort(np.where(crossed, rank[:-1], np.inf), axis=0, kind="stable")[:most]
    found, low, high, start = (
        np.take_along_axis(rows, chosen, 0) for rows in (crossed, points[:-1], points[1:], before)
    )
    if not found.any():
        return np.full(found.shape, np.nan), found
    at_zero = (low < 0) & (high > 0) & (high - low < 1e-29)
    sections = _leading(_SECTIONS, low.ndim)
    for _ in range(11):
        inner = low + (high - low) * sections
        same_side = np.sign(f(inner)) == np.sign(start)
        last = np.clip(np.cumprod(same_side, 0).sum(0) - 1, 0, len(_SECTIONS) - 2)
        low, high = _at(inner, last), _at(inner, last + 1)
    place = np.where(found, np.where(at_zero, 0, high), np.nan)
    # At a root the value is far smaller than just beside it; at a pole, a step or an overflow it is not.
    beside = np.where(at_zero, 1e-9, 1e-4 * abs(place))
    here, *nearby = abs(f(np.stack([place, place - beside, place + beside])) + 0 * place)
    return place, found & (here <= 1e-3 * np.fmax(*nearby)) & ((here > 0) | (np.fmin(*nearby) > 0))


def first_root(f: Function, low: Values, high: Values, axes: int) -> Values:
    points = grid(low, high, axes)
    places, are_roots = crossings(f, points, f(points), 4)
    return np.where(are_roots.any(0), _at(places, are_roots.argmax(0)), np.nan)[()]


def limit(f: Function, target: Values, axes: int) -> Values:
    """The limit from above, or at infinity, by Richardson extrapolation over halving steps."""
    steps = _leading(0.13 * 0.5 ** np.arange(22), axes)
    if np.isinf(target).any():
        values = f(np.sign(target) / steps)
    else:
        values = f(target + np.where(target == 0, 1, abs(target)) * steps)
    values = values + 0 * steps
    for order in range(1, 6):
        values, size = values[1:] + (values[1:] - values[:-1]) / (2**order - 1), abs(values[1:])
    errors = np.nan_to_num(
        np.maximum(abs(np.diff(values, axis=0))[1:], abs(np.diff(values, axis=0))[:-1]), nan=np.inf
    )
    best = errors.argmin(0)
    value, error = _at(values[1:], best), _at(errors, best)
    vanishes = abs(value) <= 1e-9 * size[0]
    return np.where(vanishes, 0, np.where(error <= ACCURACY * abs(value), value, np.nan))[()]
