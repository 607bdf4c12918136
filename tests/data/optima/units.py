"""Writes units.json: small data in plain units, with the solution of each family of problems on them. It needs CVXPY."""
import json
from pathlib import Path

import cvxpy as cp
import numpy as np

random = np.random.default_rng(7)
n, m = 4, 9
A = (random.normal(size=(m, n)) + random.normal(size=(m, 1))).round(2)
b = (A @ random.normal(size=n) + random.standard_t(3, size=m)).round(2)
G = random.normal(size=(m, n)).round(2)
h = (G @ np.full(n, 0.5) + random.random(m)).round(2)
q = random.normal(size=n).round(2)
s = np.sign(A @ q + random.normal(size=m))
x = cp.Variable(n)
polytope = [G @ x <= h, x >= 0, x <= 2, cp.sum(x) == 2]
fit = A @ x - b
margins = cp.multiply(s, A @ x)
FAMILIES: dict[str, tuple[cp.Expression, list[cp.Constraint]]] = {
    "linear": (q @ x, polytope),
    "quadratic": (cp.sum_squares(fit), polytope),
    "squares": (cp.sum_squares(fit), []),
    "lasso": (cp.sum_squares(fit) + 6 * cp.norm1(x), []),
    "deviations": (cp.norm1(fit), []),
    "huber": (cp.sum(cp.huber(fit, 0.5)), []),
    "chebyshev": (cp.norm_inf(fit), []),
    "root": (cp.norm2(fit) + 0.3 * cp.norm1(x), []),
    "ellipsoid": (q @ x, [cp.sum_squares(fit) <= 100]),
    "cone": (q @ x, [cp.norm2(fit) <= 10, x >= 0]),
    "logistic": (cp.sum(cp.logistic(-margins)) + cp.sum_squares(x), []),
    "hinge": (cp.sum(cp.pos(1 - margins)) + cp.sum_squares(x), []),
    "nested": (cp.sum_squares(x - q), [cp.abs(G @ x) + cp.square(G @ x) <= 1]),
    "maximum": (cp.max(G @ x - h) + cp.sum_squares(x), []),
}


def solution(objective: cp.Expression, constraints: list[cp.Constraint]) -> dict[str, object]:
    problem = cp.Problem(cp.Minimize(objective), constraints)
    problem.solve(solver="CLARABEL", tol_gap_abs=1e-13, tol_gap_rel=1e-13, tol_feas=1e-13)
    return {"optimum": round(problem.value, 10), "x": (x.value.round(8) + 0.0).tolist()}


data = {name: value.tolist() for name, value in dict(A=A, b=b, G=G, h=h, q=q, s=s).items()}
lines = [f' "{name}": {json.dumps(value)}'
         for name, value in (data | {name: solution(*family) for name, family in FAMILIES.items()}).items()]
Path(__file__).with_suffix(".json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
