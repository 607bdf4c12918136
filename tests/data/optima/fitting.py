"""Optimal values of the fitting problems, from scikit-learn and CVXOPT.

Run `python3 fitting.py > fitting.csv`. The data generators are ported here, so the
values also hold the seeded data still.
"""

import csv
import math
import sys
from pathlib import Path

import cvxopt
import numpy as np
import sklearn
from cvxopt import matrix, solvers
from numpy.typing import NDArray
from sklearn.linear_model import ElasticNet, LogisticRegression, Ridge

Array = NDArray[np.float64]
Data = tuple[Array, Array]

SHIPPED = Path(__file__).resolve().parents[3] / "resources" / "data"
solvers.options.update(show_progress=False, abstol=1e-10, reltol=1e-10, feastol=1e-10)


class Random:
    """SplitMix64 and Box-Muller, as in core/linalg/random.cpp."""

    def __init__(self, seed: int) -> None:
        self.state = seed

    def uniform(self) -> float:
        mask = 2**64 - 1
        self.state = (self.state + 0x9E3779B97F4A7C15) & mask
        bits = ((self.state ^ (self.state >> 30)) * 0xBF58476D1CE4E5B9) & mask
        bits = ((bits ^ (bits >> 27)) * 0x94D049BB133111EB) & mask
        return ((bits ^ (bits >> 31)) >> 11) * 2.0**-53

    def normal(self) -> float:
        radius = math.sqrt(-2 * math.log(1 - self.uniform()))
        return radius * math.cos(2 * math.pi * self.uniform())

    def vector(self, size: int) -> Array:
        return np.array([self.normal() for _ in range(size)])

    def matrix(self, rows: int, columns: int) -> Array:
        return self.vector(rows * columns).reshape(columns, rows).T


def sparse_data(rows: int, groups: int, size: int, active: int, noise: float, seed: int = 1) -> Data:
    random, choice = Random(seed), Random(seed + 2**32)
    X = random.matrix(rows, groups * size) / math.sqrt(rows)
    order = list(range(groups))
    truth = np.zeros((groups, size))
    for i in range(active):
        other = i + int(choice.uniform() * (groups - i))
        order[i], order[other] = order[other], order[i]
        draws = np.array([2 * choice.uniform() - 1 for _ in range(size)])
        truth[order[i]] = draws + np.sign(draws)
    return X, X @ truth.ravel() + noise * random.vector(rows)


def outlier_data(features: int, rows: int = 50, outliers: int = 10, seed: int = 1) -> Data:
    random = Random(seed)
    X = random.matrix(rows, features)
    trend, errors = X.sum(axis=1) / math.sqrt(features), random.vector(rows)
    return X, np.where(np.arange(rows) < outliers, 6 - trend + errors, 1 + trend + 0.3 * errors)


def clouds(features: int, rows: int = 60, separation: float = 3, seed: int = 1) -> Data:
    signs = (-1.0) ** np.arange(rows)
    offsets = 0.5 * separation / math.sqrt(features) * signs
    return Random(seed).matrix(rows, features) + offsets[:, None], signs


def diabetes() -> Data:
    table = np.loadtxt(SHIPPED / "diabetes.csv", delimiter=",", skiprows=1)
    return table[:, :-1], table[:, -1]


def tumours() -> Data:
    table = np.loadtxt(SHIPPED / "wdbc.csv", delimiter=",", skiprows=1, dtype=str)
    X = table[:, :-1].astype(float)
    return (X - X.mean(axis=0)) / X.std(axis=0), np.where(table[:, -1] == "malignant", 1.0, -1.0)


def centred(X: Array, w: Array) -> Data:
    X = X - X.mean(axis=0)
    return X / np.linalg.norm(X, axis=0), w - w.mean()


def with_ones(X: Array, w: Array) -> Data:
    return np.c_[X, np.ones(len(X))], w


def elastic_net(X: Array, w: Array, ratio: float, ridge: float) -> float:
    weight = ratio * np.abs(X.T @ w).max()
    fit = ElasticNet(alpha=(weight + ridge) / len(w), l1_ratio=weight / (weight + ridge),
                     fit_intercept=False, tol=1e-14, max_iter=10**6)
    x = fit.fit(X, w).coef_
    return float(0.5 * np.sum((X @ x - w) ** 2) + weight * np.abs(x).sum() + 0.5 * ridge * x @ x)


def group_lasso(X: Array, w: Array, size: int, ratio: float) -> float:
    n = X.shape[1]
    groups = [list(range(first, min(first + size, n))) for first in range(0, n, size)]
    weight = ratio * max(np.linalg.norm(X[:, group].T @ w) for group in groups)
    scale = np.linalg.norm(w)
    P = np.zeros((n + len(groups),) * 2)
    P[:n, :n] = X.T @ X
    q = np.r_[-X.T @ w, np.full(len(groups), weight)] / scale
    G = -np.eye(len(P))[[i for j, group in enumerate(groups) for i in [n + j, *group]]]
    cones = {"l": 0, "q": [len(group) + 1 for group in groups], "s": []}
    result = solvers.coneqp(matrix(P), matrix(q), matrix(G), matrix(np.zeros(len(G))), cones)
    assert result["status"] == "optimal"
    return float(scale**2 * (result["primal objective"] + 0.5))


def basis_pursuit(X: Array, w: Array) -> float:
    """By the dual: maximize w'u over |X'u| <= 1."""
    result = solvers.lp(matrix(-w), matrix(np.r_[X.T, -X.T]), matrix(np.ones(2 * X.shape[1])), kktsolver="ldl")
    assert result["status"] == "optimal"
    return float(-result["primal objective"])


def robust(X: Array, w: Array, threshold: float | None = None) -> float:
    """By the dual: maximize w'u - |u|^2/2 over X'u = 0 and |u| <= threshold. LAD has no square."""
    m = len(w)
    P = np.eye(m) if threshold else np.zeros((m, m))
    result = solvers.qp(matrix(P), matrix(-w), matrix(np.r_[np.eye(m), -np.eye(m)]),
                        matrix(np.full(2 * m, threshold or 1.0)),
                        matrix(np.linalg.qr(X)[0].T.copy()), matrix(np.zeros(X.shape[1])))
    assert result["status"] == "optimal"
    return float(-result["primal objective"])


def logistic(X: Array, signs: Array, ratio: float) -> float:
    positive = signs > 0
    weight = ratio * np.abs(X.T @ (positive - positive.mean())).max()
    fit = LogisticRegression(penalty="l1", C=1 / weight, solver="saga", tol=1e-11, max_iter=10**5,
                             random_state=0).fit(X, signs)
    return float(np.logaddexp(0, -signs * fit.decision_function(X)).sum() + weight * np.abs(fit.coef_).sum())


def svm(X: Array, signs: Array, cost: float) -> float:
    """By the dual."""
    m = len(signs)
    Z = signs[:, None] * X
    result = solvers.qp(matrix(Z @ Z.T), matrix(-np.ones(m)), matrix(np.r_[np.eye(m), -np.eye(m)]),
                        matrix(np.r_[np.full(m, cost), np.zeros(m)]), matrix(signs[None, :]), matrix(0.0))
    assert result["status"] == "optimal"
    return float(-result["primal objective"])


def consensus(agents: int, ridge: float, rows: int = 10, seed: int = 1) -> float:
    random = Random(seed)
    blocks, targets = [], []
    for _ in range(agents):
        truth = np.array([2, 1]) + random.vector(2)
        blocks.append(random.matrix(rows, 2) / math.sqrt(rows))
        targets.append(blocks[-1] @ truth + 0.1 * random.vector(rows))
    X, w = np.vstack(blocks), np.concatenate(targets)
    y = Ridge(alpha=ridge, fit_intercept=False).fit(X, w).coef_
    return float(0.5 * np.sum((X @ y - w) ** 2) + 0.5 * ridge * y @ y)


def main() -> None:
    learn, cvx = f"scikit-learn {sklearn.__version__}", f"CVXOPT {cvxopt.__version__}"
    table = 'data=":/data/diabetes.csv"'
    cases = [
        ("elastic_net", "", learn, elastic_net(*sparse_data(40, 60, 1, 6, 0.05), 0.05, 0.02)),
        ("elastic_net", "ridge=0 rows=100 unknowns=600 seed=7", learn,
         elastic_net(*sparse_data(100, 600, 1, 6, 0.05, 7), 0.05, 0)),
        ("elastic_net", table, learn, elastic_net(*centred(*diabetes()), 0.05, 0.02)),
        ("group_lasso", "", cvx, group_lasso(*sparse_data(50, 12, 5, 3, 0.05), 5, 0.08)),
        ("group_lasso", table + " group_size=3", cvx, group_lasso(*centred(*diabetes()), 3, 0.08)),
        ("basis_pursuit", "", cvx, basis_pursuit(*sparse_data(30, 60, 1, 6, 0))),
        ("basis_pursuit", "nonzeros=20", cvx, basis_pursuit(*sparse_data(30, 60, 1, 20, 0))),
        ("lad", "", cvx, robust(*with_ones(*outlier_data(1)))),
        ("lad", "features=4 intercept=false", cvx, robust(*outlier_data(4))),
        ("lad", table, cvx, robust(*with_ones(*diabetes()))),
        ("huber", "", cvx, robust(*with_ones(*outlier_data(1)), 0.6)),
        ("huber", table + " threshold=30", cvx, robust(*with_ones(*diabetes()), 30.0)),
        ("logistic", "", learn, logistic(*tumours(), 0.05)),
        ("logistic", "lambda_ratio=0.5", learn, logistic(*tumours(), 0.5)),
        ("svm", "", cvx, svm(*clouds(2), 1.0)),
        ("svm", "features=10 cost=0.1", cvx, svm(*clouds(10), 0.1)),
        ("svm", 'data=":/data/wdbc.csv"', cvx, svm(*tumours(), 1.0)),
        ("consensus", "", learn, consensus(8, 0)),
        ("consensus", "agents=40 ridge=2", learn, consensus(40, 2)),
    ]
    writer = csv.writer(sys.stdout, lineterminator="\n", quoting=csv.QUOTE_NONE, quotechar=None)
    writer.writerow(["kind", "fields", "source", "optimum"])
    writer.writerows((kind, fields, source, f"{value:.12g}") for kind, fields, source, value in cases)


if __name__ == "__main__":
    main()
