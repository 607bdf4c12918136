"""Writes spellings.json: models as people write them, with the optimum of what they mean. It needs CVXPY.

A model that is refused has a part of its message. The spelling that the message shows is among those that are read.
"""
import json
from pathlib import Path

import cvxpy as cp
import numpy as np

DATA = {"A": [[1, 2, 0], [0, 1, 1], [2, 0, 1], [1, 1, 1]], "b": [1, 2, 3, 5], "a": [3, -1, 2], "c": [1, 2, 4],
        "S": [[2, 0, 0], [0, 1, 0], [0, 0, 4]], "X": [[0, 1], [1, 3], [2, 2], [4, 1]], "s": [1, 1, -1, -1],
        "t": [0, 1, 2, 3], "n": 3, "r": 0.5, "k": 2, "T": 3, "diff": [4, 7, 9], "mean": 2, "norm": 2}
A, b, a, c, S, X, s, t = (np.array(DATA[name], float) for name in "AbacSXst")
x, y, w, e = cp.Variable(3), cp.Variable(3), cp.Variable(2), cp.Variable(4)
u, v, z = cp.Variable(), cp.Variable(), cp.Variable()
squares = cp.sum_squares
near = squares(x - a)
fit = squares(A @ x - b)
NEAR = "min ||x - a||^2 s.t. "
CASES = []


def least(objective, *constraints):
    return round(cp.Problem(cp.Minimize(objective), list(constraints)).solve(solver="CLARABEL"), 7) + 0.0


def read(names, optimum, *models):
    CASES.extend({"model": model, "data": names.split(), "optimum": optimum} for model in models)


def refused(names, cause, *models):
    CASES.extend({"model": model, "data": names.split(), "cause": cause} for model in models)


# Ones
read("a", least(near, cp.sum(x) == 1), *(NEAR + text for text in (
    "1'x = 1", "1^T x = 1", "1ᵀx = 1", "x'1 = 1", "1'*x = 1", "x'*1 = 1", "x^T 1 = 1", "-1'x = -1", "2*1'x = 2",
    "𝟙⊤x = 1", "dot(1, x) = 1", "1^Tx = 1", "1'(x - a) = -3", "1'x = 1'a - 3", "sum(x) = 1")))
read("a A", least(near, cp.sum(A @ x) == 1), *(NEAR + text for text in ("1'Ax = 1", "1'*A*x = 1", "x'*A'*1 = 1")))
read("a T", least(near, cp.sum(x) == 1), NEAR + "1^T x = 1")
refused("a", "write sum(x)", NEAR + "e'x = 1", NEAR + "e^T x = 1")
refused("a", "write sum(x)", NEAR + "x·1 = 1")
refused("a", "no transpose", NEAR + "2'x = 1")
refused("a", "write a transpose", NEAR + "1Tx = 1")

# Entries
read("a", least(near, x[1] >= 1), *(NEAR + text + " >= 1" for text in ("x_2", "x2", "x₂", "x_{2}", "x(end - 1)", "x[2]")))
read("a n", least(near, x[1] >= 1), *(NEAR + text + " >= 1" for text in ("x(n - 1)", "x_{n-1}", "x((n + 1)/2)")))
read("a n", least(near, x[2] >= 4), NEAR + "x_n >= 4", NEAR + "x(end) >= 4")
read("a n", least(near, x[0] <= -1), NEAR + "x1 <= a(n - 1)", NEAR + "x1 <= a_2")
read("a", least(near, 3 * x[0] - x[1] <= 1), NEAR + "a_1x_1 + a2x2 <= 1")
read("a", least(near, x[1:] >= x[:-1]), NEAR + "x(2:end) >= x(1:end-1)", NEAR + "x[1:] >= x[:-1]")
read("a A", least(near, (A @ x)[1] == 3), NEAR + "(A*x)[2] = 3", "min cp.sum_squares(x - a) s.t. (A@x)[1] == 3")
read("a", least(near, x[0] == 0), NEAR + "x[0] = 0", "min np.linalg.norm(x - a)**2 s.t. x[0:1] == 0")
read("a", least(near, x[2] == 0), NEAR + "x[-1] = 0", "min cvx.sum_squares(x - a) s.t. x[2] == 0")
read("a", least(near, x[1] == 0), "min sum_squares(x - a)**1 s.t. x(2) = 0")
read("a r", least(near, 1.5 * x <= 1), NEAR + "x(1 + r) <= 1", NEAR + "x*(1 + r) <= 1")
read("", 5, "min (x1 - 1)^2 + (x2 - 2)^2 s.t. x1 <= 0, x2 <= 0", "variable x1\nmin (x - 1)^2 + (x1 - 2)^2 s.t. x <= 0, x1 <= 0")
refused("a", "write x(2) to count from 1, or x(3) for", "min sum((x - a)**2) s.t. x[2] = 0")
refused("a A", "factor or a place", NEAR + "(A*x)(2) = 3", NEAR + "x([1 2 3]) = 0", NEAR + "x >= a(m)")
refused("a n k", "factor or a place", NEAR + "x(n/2) = 3", NEAR + "x(1 + k) = 3")
refused("a", "count from 1", NEAR + "x_0 + x_1 = 3")
refused("a", "from 1 to 3, but is 4", NEAR + "x_4 = 3")
refused("", 'add "variable x1"', "min (x - 1)^2 + (x1 - 2)^2")
refused("", "write x^2", "min x2 + y2 s.t. x + y = 1", "min x2 - 4x")
refused("", "write x1^2", "min x21 + x22 s.t. x1 + x2 = 1")
refused("r", "write r^2", "min u + v s.t. u^2 + v^2 <= r2")
refused("n k", "write x*(n + k)", "min (x(n + k) - 1)^2 + x^2")
refused("A", "only a vector takes an index", "min (x - A(1, 2))^2", "min (x - A[1])^2")

read("r", 0.5, "min (1/2)[x + y] s.t. x + y >= 1", "min r[x - 1]^2 s.t. x >= 2", "c1 = 0.5\nmin x s.t. x >= c_{1}")
read("a", least(cp.norm1(x) + squares(y), x + y == a), "variables x1(3), x2(3)\nmin ||x1||_1 + ||x2||^2 s.t. x = x1 + x2, x = a")
refused("a", "where a vector would", "min ||x1||_1 + ||x2||^2 s.t. x = x1 + x2, x = a", NEAR + "x <= a1")

# For all i
read("a", least(near, x >= 0), *(NEAR + text for text in (
    "x_i >= 0 for all i", "x_i ≥ 0, ∀i", "x(i) >= 0 for each i", "x[i] >= 0 forall i", "xi >= 0 for all i.", "x >= 0 for all i")))
read("a c", least(near, cp.multiply(c, x) <= 1), NEAR + "c_i x_i <= 1 for all i", NEAR + "c_ix_i <= 1 for all i", NEAR + "c .* x <= 1")
read("a c", least(near, cp.multiply(c, x) - y <= 1, y <= 1), NEAR + "c_i x_i - s_i <= 1, s_i <= 1 for all i")
read("a", least(near, x == u), NEAR + "x_i = u for all i")
read("a", least(near, x >= 0, x <= 1), NEAR + "x_i >= 0, |x_i| <= 1 for all i")
read("a", least(near + cp.sum(x)), "min ||x - a||^2 + sum(x)")
refused("a", "as in x >= 0", *(NEAR + text for text in (
    "x_i >= 0", "x(i) >= 0", "x_i >= 0, i = 1..3", "x_i >= 0, i = 1, ..., 3", "x_i >= 0 for i = 1:3",
    "x_i >= 0, i = 1, 2, 3", "x_i >= 0, i = 1:3",
    "x_i >= 0 for all i >= 2", "for all i, x_i >= 0", "x_i >= 0 (i = 1, …, 3)")))
refused("a", "x(2:end) >= x(1:end-1)", NEAR + "x_{i+1} >= x_i for all i", NEAR + "x(i + 1) >= x(i) for all i")
read("", 1, "min (x1 + 1)^2 + (x2 - 1)^2 s.t. x_i >= 0 for all i", "min (x1 + 1)^2 + (x2 - 1)^2 s.t. x >= 0")
refused("", "as in x >= 0", "min x1 + x2 s.t. x_i >= 0", "min x1 + x2 s.t. xi >= 0")
refused("a", "one index only", NEAR + "x_i <= a_j for all i, x_j >= 0 for all j")
refused("a", "sum(x) = 1", NEAR + "sum(x_i) = 1 for all i", NEAR + "a_i'x <= 1 for all i")
refused("a", "sum(a .* x)", *(NEAR + text + " <= 1" for text in (
    "sum_i x_i", "sum_{i=1}^3 x_i", "Σ_i x_i", "Σx", "∑ x_i", "max_i (x_i)", "Σ_{i=1}^3 x_i")))
refused("a", "sum((x - a)^2)", "min sum((x_i - a_i)^2)")

# Words that are products
read("", -3, "min x^2 + y^2 + xy - 3x", "min x1^2 + x1x2 + x2^2 - 3x1", "min 2*(x^2 + x*y + y^2)/2 - 3x", "min x_1^2 + x_1x_2 + x_2^2 - 3x_1")
read("", 3, "max 3x - x^2 - y^2 - xy")
read("", -1, "min x^2 + 2xy + y^2 - 2x - 2y", "min 2x^2 - x^2 - 2x")
read("", -2, "min x + y s.t. x^2 + xy + y^2 <= 3")
read("", least(squares(u + v / 2) + 0.75 * v**2 + cp.abs(u - 3) + z**2, u + v + z == 2), "min x1^2 + x1x2 + x2^2 + |x1 - 3| + y^2 s.t. x1 + x2 + y = 2")
read("", 1, "variable xy\nmin x^2 + y^2 + xy s.t. xy >= 1", "min x^2 + dx s.t. dx >= 1")
read("a S", least(cp.quad_form(x, S) - a @ x), "min xTSx - aTx", "min x'Sx - aT x", "min x⊤Sx − a⊤x", "min x'Sx - ax")
read("r k", -2, "min rx^2 + kx")
read("r k", 1, "min x s.t. x >= rk")
read("a A b", least(fit + near), "min ||Ax - b||^2 + ||x - a||^2")
refused("", "neither convex nor concave", "min x^2 + y^2 + 3xy", "min 1e9x^2 + xy + 1e-12y^2", "min x s.t. xy <= 1")
refused("", 'add the line "variable xy"', "min x^2 + xy + y")
refused("", "convex and never negative", "min (xy)^2 + x^2 + y^2", "min |x*y + x^2|")
refused("", '"A" has no value', "min ||Ax - b||^2")
refused("a", '"c" has no value', "min ||x - a||^2 + cTx", "min_x ||x - a||^2 + ||x - c||^2")
read("X b", least(squares(X @ w - b)), "min ||Xbeta - b||^2", "min ||Xθ - b||^2")
refused("a", "is not a product", *("min ||x - a||^2 + " + text for text in ("||D1x||_1", "cx", "||DAx||_1", "sum(lambdax)")))
read("A b", least(fit) - b @ b, "min xTATAx - 2bTAx")
refused("a", "meets no other variable", NEAR + "X >= 0", NEAR + "sumx = 1", NEAR + "xT1 = 1", NEAR + "x_ij >= 0")
refused("a k", "Write x*k for the product", NEAR + "xk <= 1")
refused("a T", "write ' for a transpose", NEAR + "aTx = 1")

# How far a sign reaches
read("n", 1 / 6, "min x s.t. x >= 1/(2*n)")
read("n", 1.5, "min x s.t. x >= (1/2)*n", "min 1/2x^2 + 1 s.t. x >= 1", "min 1/n(x - 3)^2 + 7/6 s.t. x <= 2")
read("r", 0.25, "min 1/2 r x^2 s.t. x >= 1")
read("", 4, "max -x^2 + 4x")
read("", 512, "min x s.t. x >= 2**3**2", "min x s.t. x >= 2^(3^2)")
read("", 2**-9, "min x s.t. x >= 2**-3**2")
read("", 64, "min x s.t. x >= (2^3)^2")
read("T r", 3.375, "min x s.t. x >= (1 + r)^T", "min x s.t. x >= 1.5^{T}", "min 1.5^T x s.t. x >= 1")
read("T", 8, "min |x|^(T) s.t. x >= 2")
read("T a A b", least(fit + near + 3 * cp.sum(x)), "min (Ax - b)^T (Ax - b) + (x - a)^T (x - a) + T*sum(x)")
read("", np.pi, "min x s.t. x >= np.pi", "c = pi\nmin x s.t. x >= c")
read("a", least(near, cp.sum(x) == 1), "min ||π - a||^2 s.t. sum(π) = 1")
refused("n", "write 1/(2*n) or (1/2)*n", "min x s.t. x >= 1/2n", "min 1/2 n x^2")
refused("n k r", "has two readings", *("min x s.t. x >= " + text for text in (
    "n/kr", "1/2(n - 1)", "1/2sqrt(n)", "1/n(1 + r)", "2^2n", "2^nk", "n^1/2", "2^3^2", "2^3**2", "pi", "1/2r^2")))
refused("T", "^(T) for a power", "min |x|^T")
refused("T S a", "^(T) for a power", "min ||x - S^T a||^2")
refused("", "an exponent must be one constant number", "min x s.t. x >= 1.1^T")
refused("a S", "no inverse", "min ||x - (1/S)*a||^2")
refused("", "write 3*e1", "min 3e1 + e2 s.t. e1 >= 1, e2 >= 1")

# Products of vectors
read("a c", least(near + 7 * cp.sum(x)), "min ||x - a||^2 + sum(c*x')", "min ||x - a||^2 + sum(x*c')")
read("a c", least(near + 21 * squares(x)), "min ||x - a||^2 + sum_squares(c*x')")
read("a c", least(near + c @ x), *("min ||x - a||^2 + " + text for text in ("c*x", "sum(c*x)", "c'*x", "dot(c, x)", "c·x")))
read("a c", least(near, c @ x <= 1), NEAR + "c*x <= 1")
read("", least(near, x >= 0), "a = [3, -1, 2]\nmin (a - x)'*(a - x) s.t. x >= 0")
read("a c", least(squares(cp.multiply(c, x - a)), cp.sum(x) == 1), "min sum_squares(c .* (x - a)) s.t. sum(x) = 1")
refused("a c", "cannot hold variables", NEAR + "c*x' <= 1", "min ||x - a||^2 + x*x'")
refused("a c", " .* ", "min sum_squares(c*(x - a))", "min ||c*(x - a)||^2", NEAR + "c*x <= a", "min sum(a*c*x)")
refused("a", " .* ", "c = [1, 2, 4]\nmin sum_squares(c*(x - a))")
refused("X s", "write s .* (X*w + v)", "min ||w||^2 s.t. s*(X*w + v) >= 1")

# NumPy's axis, and names that hide functions
read("a", least(near, x >= 1), *(NEAR + text + " >= 1" for text in ("cp.min(x, 0)", "cp.min(x, axis=0)", "min(x, axis=-1)")))
read("a", least(near, cp.sum(x) == 1), NEAR + "cp.sum(x, axis=0) == 1")
read("a", least(near, x <= 1), NEAR + "cp.maximum(x, 1) <= 1", NEAR + "max(x, 1) <= 1")
read("diff", 7, "min x s.t. x >= diff(2)")
read("a norm", least(near, cp.norm(x) <= 2), NEAR + "||x|| <= norm", NEAR + "cp.norm(x) <= norm")
refused("a", "write maximum(a, b)", NEAR + "cp.max(x, 1) <= 1")
refused("A", "only a vector takes an axis", "min ||x - np.max(A, 0)||^2")
refused("a mean", "hides the function", NEAR + "mean(x - 1) <= 1")

# One number or a vector
read("X b", least(squares(X @ w + u - b)), "min ||X*w + v - b||^2", "min ||X*w + w0 - b||^2", "min ||r||^2 s.t. r = X*w + v - b")
read("t b", least(squares(u * t + v - b)), "min sum_squares(slope*t + offset - b)")
read("X s", least(squares(w), cp.multiply(s, X @ w + u) >= 1), "min ||w||^2 s.t. s.*(X*w + v) >= 1")
read("X s", least(squares(w) + cp.sum(e), cp.multiply(s, X @ w + u) >= 1 - e, e >= 0), "min ||w||^2 + sum(xi) s.t. s.*(X*w + v) >= 1 - xi, xi >= 0")
read("X b", least(squares(X @ w + u - b), u >= 3), "variable v\nmin ||X*w + v - b||^2 s.t. v >= 3")
read("A b a", least(near, A @ x <= b), NEAR + "A*x + s = b, s >= 0", NEAR + "y = A*x - b, y <= 0")
read("A b", least(squares(A @ x + e - b) + 0.1 * cp.norm1(e)), "min ||A*x + e - b||^2 + 0.1||e||_1")
read("a", least(near + squares(x - y), y >= 0, y <= 1), "min ||x - a||^2 + ||x - y||^2 s.t. 0 <= y <= 1")
read("a", least(near + squares(x - u)), "min ||x - a||^2 + ||x - m||^2")
refused("X b", 'Add the line "variable v"', "min ||X*w + v - b||^2 s.t. v >= 3", "min ||w||^2 s.t. X*w + v = b")
read("A", least(squares(A @ x - e), e >= 0, e <= 1, cp.sum(x) == 3), "min ||Ax - y||^2 s.t. 0 <= y <= 1, sum(x) = 3")
read("b", 5, "variable m\nmin sum(|b - m|)")
refused("t b", "one number or a vector", "min ||u.*t + v - b||^2", "min sum(|b - m|)")

# What else stands on a sheet
LP = "max x + y s.t. "
read("", 5, LP + "x <= 2 # (1)\ny <= 3 % hours", LP + "0 <= x <= 2, 0 <= y <= 3", LP + "0 <= 2 x <= 4, y <= 3", "max z = x + y s.t. x + y <= 5")
read("", 0, "min (y - 1)^2 s.t. y = 2x")
refused("", "Write x + y in its place", "max z = x + y s.t. z <= 5")
refused("", "takes only a size", "variable x(3) positive\nmin sum(x)")
refused("", "no part of a name", "min (x - 1)^2 + (x' - 2)^2", "min x' - x'' s.t. x >= 1")
refused("", "exp(2)", "min x s.t. x >= e^2")
read("", 6, LP + "x <= 2t, y <= 4t, t <= 1")
refused("", "may be a label", LP + "x <= 2 (1)\ny <= 3 (2)", LP + "x <= 2 (3.1a)", LP + "(1) x <= 2\n(2) y <= 3", LP + "1. x <= 2\n2. y <= 3")
refused("b A", "may be a label", "min ||x||^2 s.t. A*x <= b (2)")
refused("", "a unit or a remark", LP + "x <= 2 hours, y <= 3 hours", LP + "x + y <= 10k", LP + "x + y <= 4 (labour)")
refused("b A", "a unit or a remark", "min ||x||^2 s.t. A*x <= b (λ)")
refused("", "one chain or two", LP + "x <= 2 y <= 3", LP + "x + y <= 4 x >= 0", LP + "x <= 2\n+ y <= 3")
refused("", "0 <= x <= 1, 0 <= y <= 1", LP + "0 <= x, y <= 1")
refused("", "whole numbers", LP + "x + y <= 4.5, x, y >= 0 integer", LP + "x + y <= 4.5, x integer")
refused("", "0 <= x <= 1", LP + "x in [0, 1]")
refused("", "a choice between them", LP + "x <= 1 or y <= 2")
refused("", "before the objective", LP + "x + y <= c where c = 2")
refused("", "percentage as 0.05", LP + "x + y <= 5%")
refused("", "pos(e)", "min (1 - x)+ + x^2")
refused("", "strict inequality", LP + "x + y < 4")

read("", 5, "max\u00a0x + y\u00a0subject\u00a0to\u00a0x + y <= 5")
refused("", "may be a label", LP + "(2)\u00a0x + y <= 5")

# More of the spellings that the messages show
read("S", 4, "min x s.t. x >= [0 0 1]*S*[0; 0; 1]")
read("A", least(cp.sum(x), x >= A.sum(axis=0)), "min sum(x) s.t. x >= 1'*A")
read("A n", least(squares(e), e >= A.sum(axis=1)), "min ||x||^2 s.t. x >= A*ones(n)")
read("X", 1 / (X + 1)[1, 1], "min x s.t. x >= [0 1 0 0]*(1./(X + 1))*[0; 1]")
read("a c", least(near + squares(y - c), cp.max(x) <= cp.min(y)), "min ||x - a||^2 + ||y - c||^2 s.t. max(x) <= min(y)")
read("a c", least(near, c @ x <= 1), NEAR + "sum(c .* x) <= 1")
read("a k", least(near, 2 * x <= 1), NEAR + "x*k <= 1")
read("a mean", least(near, 2 * (x - 1) <= 1), NEAR + "mean*(x - 1) <= 1")
read("a", least(near, x[2] == 0), "min sum((x - a)**2) s.t. x(3) = 0")
read("a", least(near, x <= 3), "variable Dx\n" + NEAR + "x <= Dx, Dx <= 3", NEAR + "x <= a(1)")
read("n", 3**0.5, "min x s.t. x >= n^(1/2)")
read("", np.exp(2), "min x s.t. x >= exp(2)")
read("", 4, "min 3*e1 + e2 s.t. e1 >= 1, e2 >= 1", "variable pi\nmin pi s.t. pi >= 4")
read("", 0.75, "min pos(1 - x) + x^2")

lines = ",\n".join(json.dumps(case, ensure_ascii=False) for case in CASES)
Path(__file__).with_suffix(".json").write_text('{"data": ' + json.dumps(DATA) + ',\n"cases": [\n' + lines + "\n]}\n")
