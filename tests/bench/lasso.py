"""Prints the seconds of one textbook lasso iteration in NumPy, for ROWS x COLUMNS data."""

import sys
import time

import numpy as np
from scipy.linalg import cho_factor, cho_solve


def seconds_per_iteration(rows: int, columns: int) -> float:
    random = np.random.default_rng(1)
    data = random.standard_normal((rows, columns)) / np.sqrt(rows)
    pulled = data.T @ random.standard_normal(rows)
    threshold = 0.1 * np.abs(pulled).max()
    is_wide = rows < columns
    factor = cho_factor((data @ data.T if is_wide else data.T @ data) + np.eye(min(rows, columns)))
    y, scaled = np.zeros(columns), np.zeros(columns)
    iterations = max(5, min(2000, 20_000_000 // (rows * columns)))
    least = np.inf
    for _ in range(9):
        start = time.perf_counter()
        for _ in range(iterations):
            right = pulled + y - scaled
            if is_wide:
                x = right - data.T @ cho_solve(factor, data @ right, check_finite=False)
            else:
                x = cho_solve(factor, right, check_finite=False)
            previous, shifted = y, x + scaled
            y = np.maximum(shifted - threshold, 0) - np.maximum(-shifted - threshold, 0)
            scaled = shifted - y
            _residuals = np.linalg.norm(x - y), np.linalg.norm(y - previous)
        least = min(least, (time.perf_counter() - start) / iterations)
    return least


if __name__ == "__main__":
    print(seconds_per_iteration(int(sys.argv[1]), int(sys.argv[2])))
