"""The textbook measures. Each is None where it is undefined."""

import numpy as np

from grader.cohort.table import Flags, Floats

# Sums of decimal marks that should be equal differ in their last bits.
_NO_VARIANCE = 1e-12


def mean(values: Floats) -> float | None:
    return float(values.mean()) if len(values) else None


def deviation(values: Floats) -> float | None:
    if len(values) < 2:
        return None
    variance = float(values.var(ddof=1))
    return variance**0.5 if variance > _NO_VARIANCE else 0.0


def five_numbers(values: Floats) -> list[float] | None:
    """The lowest, the three quartiles and the highest."""
    return np.percentile(values, [0, 25, 50, 75, 100]).round(9).tolist() if len(values) else None


def correlation(first: Floats, second: Floats) -> float | None:
    if not deviation(first) or not deviation(second):
        return None
    return round(float(np.corrcoef(first, second)[0, 1]), 12) + 0.0


def alpha(marks: Floats, taken: Flags) -> float | None:
    """Cronbach's alpha, where `taken` says which items were part of each student's paper.

    Each covariance comes from those who took both items, and is weighted by their share of the cohort.
    Where everyone took everything, this is the usual formula.
    """
    if len(marks) < 2:
        return None
    weights, kept = taken.astype(float), np.where(taken, marks, 0)
    both, sums = weights.T @ weights, kept.T @ weights
    covariances = (kept.T @ kept - sums * sums.T / np.maximum(both, 1)) / np.maximum(both - 1, 1)
    weighted = covariances * both / len(marks)
    items, variance = np.trace(both) / len(marks), weighted.sum()
    if items <= 1 or variance <= 1e-9:
        return None
    return min(1.0, float(items / (items - 1) * (1 - np.trace(weighted) / variance)))
