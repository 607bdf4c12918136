"""Writes the scenarios and iterates of the schedules `rule` and `spectral`, for the problem of primal_dual.py.

`spectral` follows Algorithm 1 of Xu, Figueiredo and Goldstein (2017). Run it in this folder; it needs only NumPy.
"""
from typing import Callable

import numpy as np

from primal_dual import A, P, STEPS, WEIGHT, Iterates, b, gamma0, q, write, x0, y0

Rule = Callable[[int, float, dict[str, np.ndarray]], float]


def admm(beta: float, rule: Rule) -> Iterates:
    """`rule` gives the penalty of iteration k + 1 from what iteration k did."""
    x, y, lam, rows = x0, y0, gamma0, []
    for k in range(1, STEPS + 1):
        x = np.linalg.solve(P + beta * A.T @ A, A.T @ (lam + beta * (y + b)) - q)
        half, old = lam - beta * (A @ x - y - b), y
        v = A @ x - b - lam / beta
        y = np.sign(v) * np.maximum(np.abs(v) - WEIGHT / beta, 0)
        lam = lam - beta * (A @ x - y - b)
        rows.append(np.concatenate([x, y, lam]))
        beta = rule(k, beta, {"Ax": A @ x, "By": -y, "half": half, "lam": lam, "dual": beta * A.T @ (y - old)})
    return rows


def own_rule(k: int, beta: float, did: dict[str, np.ndarray]) -> float:
    primal = np.linalg.norm(did["Ax"] + did["By"] - b)
    return beta * ((primal + 0.01) / np.linalg.norm(did["dual"])) ** (1 / (k + 1)) if k + 1 <= 12 else beta


def curvature(move: np.ndarray, turn: np.ndarray) -> float | None:
    if move @ turn <= 0.2 * np.linalg.norm(move) * np.linalg.norm(turn) or np.linalg.norm(turn) < 1e-13:
        return None
    steepest, least = turn @ turn / (move @ turn), move @ turn / (move @ move)
    return least if 2 * least > steepest else steepest - least / 2


def spectral() -> Rule:
    seen: dict[str, np.ndarray] = {}

    def rule(k: int, beta: float, did: dict[str, np.ndarray]) -> float:
        if k % 2 == 0:
            estimates = [curvature(did[u] - seen[u], did[v] - seen[v]) for u, v in (("Ax", "half"), ("By", "lam"))]
            trusted = [value for value in estimates if value is not None]
            beta = np.prod(trusted) ** (1 / len(trusted)) if trusted else beta
        if k == 1 or k % 2 == 0:
            seen.update(did)
        return beta

    return rule


write("own-rule", admm(5, own_rule),
      H={"schedule": {"kind": "rule", "value": 5, "expression": "previous*((primal + 0.01)/dual)^(1/k)", "until": 12}})
write("spectral", admm(40, spectral()), H={"schedule": {"kind": "spectral", "value": 40}})
