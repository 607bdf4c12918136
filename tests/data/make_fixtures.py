"""Writes matrices/, programs/ and tables/ again. Run it in this folder; it needs NumPy and SciPy."""
from pathlib import Path

import numpy as np
from scipy.io import mmwrite, savemat
from scipy.sparse import csc_matrix

M = np.array([[1.0, -2, 0], [4, 0, 600]])
for name, array, version in [
    ("double", M, (1, 0)),
    ("fortran-big-endian-v2", np.asfortranarray(M.astype(">f4")), (2, 0)),
    ("int16-v3", M.astype("<i2"), (3, 0)),
    ("half", M.astype("<f2"), (1, 0)),
    ("bool-vector", np.array([True, False, True]), (1, 0)),
]:
    with open(f"matrices/{name}.npy", "wb") as file:
        np.lib.format.write_array(file, array, version)
mmwrite("matrices/sparse.mtx", csc_matrix(M))
mmwrite("matrices/dense.mtx", M)
np.savetxt("matrices/savetxt.txt", M)
savemat("matrices/single.MAT", {"M": M}, appendmat=False)
savemat("matrices/version4.mat", {"M": M}, format="4")
savemat("matrices/several.mat", do_compression=True, mdict={
    "dense": M, "sparse": csc_matrix(M), "int16": M.astype("i2"), "single": M.astype("f4"), "logical": M != 0,
    "text": "words", "complex": M + 1j, "cube": np.ones((2, 2, 2)), "gap": np.array([[1, np.nan]]),
    "empty": np.zeros((0, 0))})

savemat("programs/same.mat", oned_as="column", mdict={
    "P": csc_matrix([[8.0, 2], [2, 10]]), "q": [1.5, -2], "r": 4.0,
    "A": csc_matrix([[2.0, 1], [-1, 2], [1, 0], [0, 1]]), "l": [2, -1e20, 0, 0], "u": [1e20, 6, 20, 1e20]})
SECTIONS = {
    "ROWS": [("N", "cost"), ("G", "row 1"), ("L", "row 2")],
    "COLUMNS": [("", "x 1", "cost", "1.5", "row 1", "2"), ("", "x 1", "row 2", "-1"),
                ("", "x 2", "cost", "-2", "row 1", "1"), ("", "x 2", "row 2", "2")],
    "RHS": [("", "rhs", "cost", "-4"), ("", "rhs", "row 1", "2", "row 2", "6")],
    "BOUNDS": [("UP", "bounds", "x 1", "20")],
    "QUADOBJ": [("", "x 1", "x 1", "8", "x 2", "2"), ("", "x 2", "x 2", "10")],
}


def qps(line):
    body = "".join(name + "\n" + "".join(line(row) + "\n" for row in rows) for name, rows in SECTIONS.items())
    return "NAME          SMALL\n" + body + "ENDATA\n"


Path("programs/free.qps").write_text(qps(lambda row: " " + " ".join(cell.replace(" ", "") for cell in row)))
Path("programs/fixed.QPS").write_text(
    qps(lambda row: " {:2} {:8}  {:8}  {:>12}   {:8}  {:>12}".format(*row, *[""] * 4).rstrip()), newline="\r\n")

CLEAN = "Größe,site,n\n1.5,Zürich,10\n-2.25,Bern,\n1234.5,Zürich,30\n"
for name, text, encoding in [
    ("clean.csv", CLEAN, "utf-8"),
    ("marked.csv", CLEAN.replace("\n", "\r\n"), "utf-8-sig"),
    ("german.csv", CLEAN.replace(",", ";").replace(".", ",").replace("\n", "\r\n"), "cp1252"),
    ("unicode.txt", CLEAN.replace(",", "\t").replace("\n", "\r\n"), "utf-16"),
    ("titled.csv", "Survey of sites\n\n" + CLEAN, "utf-8"),
    ("quoted.csv", '"Größe","site","n"\n"1.5","Zürich",10\n-2.25,"Bern",NA\n"1,234.5","Zürich",30\n', "utf-8"),
]:
    Path("tables", name).write_bytes(text.encode(encoding))
