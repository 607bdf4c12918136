"""Optimal values of the programs and the plane problems, from CVXOPT.

Run `python3 programs.py > programs.csv`.
"""

import math

import cvxopt
import numpy as np
from cvxopt import matrix, solvers
from fitting import Array, Random


def program(P: Array, q: Array, G: Array, h: Array, constant: float = 0, cones: list[int] | None = None) -> float:
    dims = {"l": len(h) - sum(cones or []), "q": cones or [], "s": []}
    result = solvers.coneqp(*(matrix(np.array(part, dtype=float)) for part in (P, q, G, h)), dims)
    assert result["status"] == "optimal"
    return float(result["primal objective"]) + constant


def polytope(random: Random, m: int, n: int) -> tuple[Array, Array]:
    A = random.matrix(m, n)
    A /= np.linalg.norm(A, axis=1)[:, None]
    u = np.zeros(m)
    for i in range(m):
        u[i] = 1 + 0.3 * random.uniform()
        angle = 2 * math.pi * (i + 0.2 + 0.6 * random.uniform()) / m
        if n == 2:
            A[i] = math.cos(angle), math.sin(angle)
    return A, u


def linear(m: int, n: int) -> float:
    random = Random(1)
    A, u = polytope(random, m, n)
    c = -sum((0.3 + 0.7 * random.uniform()) * A[i] for i in range(n))
    return program(np.zeros((n, n)), np.array(c), A, u)


def around(P: Array, centre: Array, G: Array, h: Array, cones: list[int] | None = None) -> float:
    return program(P, -P @ centre, G, h, centre @ P @ centre / 2, cones)


def quadratic(m: int = 24, n: int = 10) -> float:
    random = Random(1)
    A, u = polytope(random, m, n)
    direction = random.vector(n)
    return around(np.diag(np.geomspace(1, 10, n)), 2 * math.sqrt(n) * direction / np.linalg.norm(direction), A, u)


def main() -> None:
    across = np.array([-math.sin(math.pi / 3), math.cos(math.pi / 3)])
    valley, centre, eye = np.eye(2) + 5 * np.outer(across, across), np.array([2, 1.2]), np.eye(2)
    # |y| ≤ t, with the variables (y, t)
    norm = np.block([[eye, -eye], [-eye, -eye]])
    A, b = np.array([[2, 1, 0], [0, 1, -1], [1, 0, 3], [1, 1, 1]]), np.array([1, 0, 2, -1])
    lasso = np.r_[-valley @ centre, 1, 1], norm, np.zeros(4), centre @ valley @ centre / 2
    corner = np.vstack([-eye, [1, 2], [3, 1]]), np.array([0, 0, 4, 6])
    deviations = np.block([[A, -np.eye(4)], [-A, -np.eye(4)]]), np.r_[b, -b]
    cases = [
        ("linear_program", "", linear(6, 2)),
        ("linear_program", "variables=6 constraints=20 scaling=2", linear(20, 6)),
        ("quadratic_program", "", quadratic()),
        ("quadratic_program", "scaling=2", quadratic()),
        ("plane", "", around(valley, centre, np.vstack([eye, -eye]), np.ones(4))),
        ("plane", 'g="disc"', around(valley, centre, np.vstack([[0, 0], eye]), np.array([1, 0, 0]), [3])),
        ("plane", 'g="l1"', program(np.pad(valley, (0, 2)), *lasso)),
        ("qp", "", program(np.array([[2, 0.5], [0.5, 1]]), np.array([-7, -4.5]), *corner)),
        ("custom", "", program(np.pad(np.eye(3), (0, 4)), np.r_[-6, 3, -8, np.ones(4)], *deviations)),
    ]
    print("kind,fields,source,optimum")
    for kind, fields, value in cases:
        print(f"{kind},{fields},CVXOPT {cvxopt.__version__},{value:.12g}")


if __name__ == "__main__":
    main()
