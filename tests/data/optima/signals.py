"""Writes the small data files in signals/, and their optima in signals/optima.csv.

Run it with a Python that has NumPy, CVXOPT and scikit-learn.
"""

import struct
import zlib
from pathlib import Path

import cvxopt
import numpy as np
import sklearn
from numpy.typing import NDArray
from sklearn.covariance import graphical_lasso

Array = NDArray[np.float64]
FOLDER = Path(__file__).parent / "signals"
OPTIONS = {"show_progress": False, "abstol": 1e-10, "reltol": 1e-10, "feastol": 1e-9}


def saved(name: str, numbers: Array, header: str = "") -> Array:
    np.savetxt(FOLDER / name, numbers, fmt="%.3f", delimiter=",", header=header, comments="")
    return np.loadtxt(FOLDER / name, delimiter=",", skiprows=1 if header else 0)


def save_png(name: str, gray: NDArray[np.uint8]) -> None:
    def chunk(kind: bytes, body: bytes) -> bytes:
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    header = struct.pack(">IIBBBBB", gray.shape[1], gray.shape[0], 8, 0, 0, 0, 0)
    pixels = zlib.compress(b"".join(b"\0" + row.tobytes() for row in gray))
    chunks = chunk(b"IHDR", header) + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")
    (FOLDER / name).write_bytes(b"\x89PNG\r\n\x1a\n" + chunks)


def differences(points: int, order: int = 1) -> Array:
    return np.diff(np.eye(points), order, axis=0)


def denoised(s: Array, D: Array, weight: float) -> float:
    """The least ½‖x − s‖² + weight·Σt with −t ≤ Dx ≤ t."""
    m, n = D.shape
    P = np.diag(np.r_[np.ones(n), np.zeros(m)])
    q = np.r_[-s, np.full(m, weight)]
    G = np.block([[D, -np.eye(m)], [-D, -np.eye(m)]])
    result = cvxopt.solvers.qp(*map(cvxopt.matrix, (P, q, G, np.zeros(2 * m))), options=OPTIONS)
    assert result["status"] == "optimal"
    return float(result["primal objective"] + 0.5 * s @ s)


def filtered(s: Array, order: int, ratio: float) -> float:
    D = differences(len(s), order)
    return denoised(s, D, ratio * np.abs(np.linalg.solve(D @ D.T, D @ s)).max())


def robust_pca(M: Array) -> float:
    """By the dual: the greatest ⟨M, Y⟩ with ‖Y‖₂ ≤ 1 and each |Y_ij| ≤ λ."""
    m, n = M.shape
    blocks = np.zeros((m * n, m + n, m + n))
    for k, (i, j) in enumerate(np.ndindex(m, n)):
        blocks[k, i, m + j] = blocks[k, m + j, i] = 1
    result = cvxopt.solvers.sdp(
        cvxopt.matrix(-M.ravel()),
        Gl=cvxopt.matrix(np.r_[np.eye(m * n), -np.eye(m * n)]),
        hl=cvxopt.matrix(np.full(2 * m * n, max(m, n) ** -0.5)),
        Gs=[cvxopt.matrix(blocks.reshape(m * n, -1).T.copy())],
        hs=[cvxopt.matrix(np.eye(m + n))],
        options=OPTIONS | {"reltol": 1e-9},
    )
    assert result["status"] == "optimal"
    return float(-result["primal objective"] * np.abs(M).mean())


def inverse_covariance(X: Array, ratio: float) -> float:
    C = np.corrcoef(X.T)
    off = ~np.eye(len(C), dtype=bool)
    weight = ratio * np.abs(C[off]).max()
    _, P = graphical_lasso(C, weight, tol=1e-11, enet_tol=1e-13, max_iter=1000)
    return float(np.sum(C * P) - np.linalg.slogdet(P)[1] + weight * np.abs(P[off]).sum())


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    random = np.random.default_rng(1)
    signal = saved("signal.csv", np.repeat([3.0, 5, 2, 4], 15) + 0.4 * random.normal(size=60), "level")
    gray = (random.integers(0, 100, (9, 13)) + 120 * np.tri(9, 13)).astype(np.uint8)
    save_png("image.png", gray)
    grid = np.r_[np.kron(differences(9), np.eye(13)), np.kron(np.eye(9), differences(13))]
    low_rank = random.normal(size=(7, 2)) @ random.normal(size=(2, 10))
    matrix = saved("matrix.csv", low_rank + 5 * (random.random((7, 10)) < 0.1))
    table = saved("table.csv", random.normal(size=(30, 6)).cumsum(axis=1), "a,b,c,d,e,f")

    by_cvxopt = f"CVXOPT {cvxopt.__version__}"
    rows = [
        ("total_variation", "signal.csv", "lambda_ratio", 0.05, filtered(signal, 1, 0.05), by_cvxopt),
        ("trend_filter", "signal.csv", "lambda_ratio", 0.02, filtered(signal, 2, 0.02), by_cvxopt),
        ("image_denoising", "image.png", "lambda", 0.08, denoised(gray.ravel() / 255, grid, 0.08), by_cvxopt),
        ("robust_pca", "matrix.csv", "lambda_scale", 1, robust_pca(matrix), by_cvxopt),
        ("inverse_covariance", "table.csv", "lambda_ratio", 0.2, inverse_covariance(table, 0.2),
         f"scikit-learn {sklearn.__version__}"),
    ]
    lines = ["kind,data,field,value,optimum,source", *(",".join(map(str, row)) for row in rows)]
    (FOLDER / "optima.csv").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
