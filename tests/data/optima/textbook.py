"""Writes textbook.json: forms that books write, each with the optimum of the same problem in CVXPY's own terms."""
import json
from pathlib import Path

import cvxpy as cp
import numpy as np

random = np.random.default_rng(26)
DATA = {"A": random.normal(size=(12, 3)).round(2), "s": np.array([1, -1, -1, 1, 1, -1, 1, -1, 1, 1, -1, -1.0]),
        "h": np.array([0.5, 1, -0.25]), "d": (np.repeat([1, 4, 2], 4) + 0.3 * random.normal(size=12)).round(2),
        "c": np.array([1, 4, 9.0]), "mu": np.array([0.12, 0.1, 0.03]),
        "S": np.array([[0.04, 0.006, 0], [0.006, 0.01, 0], [0, 0, 0.0]]),
        "px": np.array([0, 40, 10, 65.0]), "py": np.array([0, 5, 30, 45.0])}
A, s, h, d, c, mu, S, px, py = DATA.values()
x, y, z, v = cp.Variable(3), cp.Variable(12), cp.Variable(10), cp.Variable()
p, q = cp.Variable(), cp.Variable()
squares = cp.sum_squares
CASES = []


def length(*entries):
    return cp.norm(cp.hstack(entries))


def read(objective, constraints, *models):
    value = cp.Problem(objective, constraints).solve(solver="CLARABEL", tol_gap_abs=1e-10, tol_gap_rel=1e-10)
    CASES.extend({"model": model, "optimum": float(f"{value:.8g}")} for model in models)


least = cp.Minimize
# Maps along a vector
read(least(squares(cp.convolve(h, z) - d) + 0.5 * cp.norm1(z)), [], "min ||conv(h, z) - d||^2 + 0.5*||z||_1",
     "min sum_squares(d - conv(z, h)) + 0.5*norm1(z)", "min cp.sum_squares(cp.convolve(h, z) - d) + 0.5*cp.norm1(z)")
read(least(squares(z - np.convolve(h, d)[:10])), [z <= 3], "k = conv(h, d)\nmin ||z - k(1:10)||^2 s.t. z <= 3")
read(least(squares(y) + 0.1 * cp.sum(cp.cumsum(y - d))), [cp.cumsum(y) >= np.cumsum(d)],
     "min sum_squares(y) + 0.1*sum(cumsum(y - d)) s.t. cumsum(y) >= cumsum(d)")
read(least(squares(x)), [c @ cp.cumsum(x) == 1], "variable x(3)\nmin x'x s.t. cumsum(x')*c = 1")
read(least(0.5 * squares(y - d) + 0.8 * cp.tv(y)), [], "min 0.5*||y - d||^2 + 0.8*tv(y)")
read(least(squares(y - d)), [cp.tv(y) <= cp.tv(d).value / 2], "min ||y - d||^2 s.t. tv(y) <= tv(d)/2")

# Logistic loss
margins = cp.multiply(s, A @ x + v)
read(least(cp.sum(cp.logistic(-margins)) + 0.3 * cp.norm1(x)), [],
     "min sum(log(1 + exp(-s.*(A*x + v)))) + 0.3*norm1(x)", "min sum(np.log(np.exp(-s.*(A@x + v)) + 1)) + 0.3*norm1(x)")
read(cp.Maximize((1 + s) / 2 @ (A @ x + v) - cp.sum(cp.logistic(A @ x + v))), [],
     "y = (1 + s)/2\nmax y'*(A*w + b) - sum(log(1 + exp(A*w + b)))", "y = (1 + s)/2\nmax dot(y, A*w + b) - sum(logistic(A*w + b))")
read(least(squares(A @ x + v - d)), [], "min (A*w + b - d)'*(A*w + b - d)", "min ||eye(12)*(A*w + b - d)||^2")
read(least(cp.logistic(p) + cp.logistic(-2 * p)), [], "min log(1 + exp(p)) + log(1 + exp(-2p))")
read(cp.Maximize(p + q), [cp.logistic(p) + cp.logistic(3 * q) <= 2], "max p + q s.t. log(1 + exp(p)) + log(1 + exp(3q)) <= 2")

# Roots of squares
read(least(length(p, q, 2**0.5) + 3 * cp.maximum(p, q, 0)), [p + 2 * q >= 3],
     "min sqrt(p^2 + q^2 + 2) + 3*max(p, q, 0) s.t. p + 2q >= 3", "min (p² + q² + 2)^(1/2) + 3*max(p, q, 0) s.t. p + 2q >= 3")
read(least(sum(length(p - a, q - b) for a, b in zip(px, py))), [],
     "variables p q\nmin sum(sqrt((p - px).^2 + (q - py).^2))")
read(least(length(p, 100) / 3 + length(250 - p, 60) / 1.2), [], "min sqrt(p^2 + 100^2)/3 + sqrt((250 - p)^2 + 3600)/1.2")
risk = cp.norm(np.linalg.cholesky(S[:2, :2]).T @ x[:2])
read(cp.Maximize(mu @ x), [risk <= 0.05, cp.sum(x) == 1, x >= 0], "max mu'x s.t. sqrt(x'*S*x) <= 0.05, sum(x) = 1, x >= 0",
     "max mu'x s.t. sqrt(quad_form(x, S)) <= 0.05, sum(x) = 1, x >= 0")
read(least(length(p + q / 2, 0.75**0.5 * q, 1) - p / 2), [], "min sqrt(p^2 + p*q + q^2 + 1) - p/2")
read(least(length(2 * (A @ x - d), 3**0.5 * x)), [], "min sqrt(4*sum_squares(A*x - d) + 3*||x||^2)")
read(least(cp.abs(p - 1) + 0.5 * length(p, q - 2, 1) + q**2), [], "min [1 0.5]*sqrt([(p - 1)^2; p^2 + (q - 2)^2 + 1]) + q^2")
read(least(cp.norm(cp.pos(d - A @ x)) + cp.norm(x)), [], "min sqrt(sum(pos(d - A*x).^2)) + sqrt(x'x)")

# Where the constraints give the sign
read(least(2 * 1200 * cp.inv_pos(p) + 0.75 * p), [], "min 2*1200/p + 0.75p s.t. p >= 0", "min 2400*p^-1 + 0.75p s.t. -2p <= -1")
read(least(0.75 * p + cp.inv_pos(p)), [], "min 3/4p + 1/p s.t. p >= 0")
read(least(c @ cp.inv_pos(x)), [cp.sum(x) == 1], "min sum(c./x) s.t. sum(x) = 1, x >= 0")
read(least(cp.inv_pos(p) + 4 * cp.inv_pos(0.3 - 3 * p)), [], "min 1/p + 4/(0.3 - 3p) s.t. 0 <= p <= 0.1")
read(least(cp.inv_pos(p - q) + p**2 + q**2), [], "min 1/(p - q) + p^2 + q^2 s.t. q <= p")
read(least(p + q), [cp.inv_pos(p + 2 * q) <= 0.5, p >= 0, q >= 0], "min p + q s.t. 1/(p + 2q) <= 0.5, p, q >= 0")
read(cp.Maximize(-3 * cp.inv_pos(p) - p), [p >= 2], "max -3/p - p s.t. p >= 2")
read(least(cp.power(p, 3) - 12 * p), [], "min p^3 - 12p s.t. p >= 0")
read(least(cp.sum(cp.power(x, 1.5)) - c @ x), [x <= 20], "min sum(x.^1.5) - c'x s.t. 0 <= x <= 20")

lines = ",\n".join(json.dumps(case, ensure_ascii=False) for case in CASES)
data = json.dumps({name: array.tolist() for name, array in DATA.items()})
Path(__file__).with_suffix(".json").write_text('{"data": ' + data + ',\n"cases": [\n' + lines + "\n]}\n")
