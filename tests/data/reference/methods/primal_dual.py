"""Writes the scenarios and iterates of `symmetric` and `pdhg`, from the formulas as their papers state them.

Both solve: minimize ½xᵀPx + qᵀx + w‖y‖₁ subject to Ax − y = b. Run it in this folder; it needs only NumPy.
"""
import json

import numpy as np

Iterates = list[np.ndarray]
STEPS, N, M, WEIGHT = 25, 4, 5, 0.8
random = np.random.default_rng(2016)
root = random.normal(size=(N, N)).round(1)
P = (root.T @ root + np.eye(N)).round(4)
A = random.normal(size=(M, N)).round(2)
q, x0 = (3 * random.normal(size=(2, N))).round(2)
b, y0, gamma0 = random.normal(size=(3, M)).round(2)


def symmetric(h: np.ndarray, r: float, s: float, proximal: float) -> Iterates:
    """He, Ma and Yuan (2016), with the penalty diag(h) and the term ½·proximal·‖x − x_{k−1}‖²."""
    x, y, lam, rows = x0, y0, gamma0, []
    for _ in range(STEPS):
        x = np.linalg.solve(P + A.T * h @ A + proximal * np.eye(N), A.T @ (lam + h * (y + b)) - q + proximal * x)
        lam = lam - r * h * (A @ x - y - b)
        v = A @ x - b - lam / h
        y = np.sign(v) * np.maximum(np.abs(v) - WEIGHT / h, 0)
        lam = lam - s * h * (A @ x - y - b)
        rows.append(np.concatenate([x, y, lam]))
    return rows


def pdhg(sigma: np.ndarray, mu: float) -> Iterates:
    """Chambolle and Pock (2011), with the prox of the conjugate, which clips. Their dual variable is −γ."""
    tau = 1 / (mu * np.linalg.norm(A.T * sigma @ A, 2))
    x, p, rows = x0, -gamma0, []
    for _ in range(STEPS):
        new = np.linalg.solve(np.eye(N) + tau * P, x - tau * (A.T @ p + q))
        ahead = p + sigma * (A @ (2 * new - x) - b)
        x, p = new, np.clip(ahead, -WEIGHT, WEIGHT)
        rows.append(np.concatenate([x, (ahead - p) / sigma, -p]))
    return rows


def write(name: str, rows: Iterates, **settings: object) -> None:
    problem = {"kind": "custom", "f": {"kind": "quadratic", "P": P.tolist(), "q": q.tolist()},
               "g": {"kind": "l1", "weight": WEIGHT}, "A": A.tolist(), "B": (0 - np.eye(M)).tolist(), "b": b.tolist()}
    start = {"x": x0.tolist(), "y": y0.tolist(), "gamma": gamma0.tolist()}
    with open(name + ".json", "w") as file:
        json.dump({"format": "admm-lab/1", "stop": {"iterations": STEPS}, "problem": problem, "start": start, **settings}, file)
    names = [f"{letter}{i + 1}" for letter, size in (("x", N), ("y", M), ("gamma", M)) for i in range(size)]
    np.savetxt(name + ".iterates.csv", np.column_stack([np.arange(1, STEPS + 1), rows]), "%.13g", ",",
               header=",".join(["k", *names]), comments="")


def metric(level: float, weights: np.ndarray | None = None) -> dict[str, object]:
    shape = {"shape": "identity"} if weights is None else {"shape": "diagonal", "weights": weights.tolist()}
    return {**shape, "schedule": {"kind": "constant", "value": level}}


uneven = np.array([1, 0.5, 2, 3, 0.25])
write("symmetric", symmetric(np.full(M, 1.7), 0.7, 0.9, 0), method="symmetric", theta_half=0.7, theta=0.9, H=metric(1.7))
write("symmetric-proximal", symmetric(0.6 * uneven, -0.3, 1.2, 0.4), method="symmetric", theta_half=-0.3, theta=1.2,
      H=metric(0.6, uneven), R=metric(0.4))
write("pdhg", pdhg(np.full(M, 0.9), 1.01), method="pdhg", H=metric(0.9))
write("pdhg-diagonal", pdhg(0.6 * uneven, 1.5), method="pdhg", x_weight=1.5, H=metric(0.6, uneven))
