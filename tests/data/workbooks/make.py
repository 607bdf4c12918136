"""Writes the table of plain.csv.gz as other tools save it, and two of the test images.

Needs Debian's python3-xlsxwriter, python3-openpyxl, python3-sklearn, python3-pil and gnumeric.
"""
import csv
import datetime
import gzip
import io
import subprocess
from pathlib import Path

import numpy
import openpyxl
import xlsxwriter
from openpyxl.worksheet.table import Table
from PIL import Image
from sklearn.datasets import dump_svmlight_file

here = Path(__file__).parent
header, *rows = csv.reader(gzip.open(here / "plain.csv.gz", "rt"))
rows = [[float(cell) for cell in row] for row in rows]

# A cover, then the table away from the corner, under a title, with dates, formulas and a footnote.
with xlsxwriter.Workbook(here / "report.xlsx") as book:
    book.add_worksheet("Read me").write_column(0, 0, ["Field trial", 2024])
    sheet = book.add_worksheet("Field data")
    sheet.merge_range("B1:F1", "Crop by weather")
    sheet.write_row("B3", ["sown"] + header)
    sheet.write_rich_string("C3", "ra", book.add_format({"bold": True}), "in")
    day = book.add_format({"num_format": "d mmm yyyy"})
    hours = book.add_format({"num_format": '0.0 "hours"'})
    for i, row in enumerate(rows):
        sheet.write_datetime(3 + i, 1, datetime.date(2024, 2, 28) + datetime.timedelta(i), day)
        sheet.write_row(3 + i, 2, row[:3])
        sheet.write_number(3 + i, 3, row[1], hours)
        sheet.write_formula(3 + i, 5, f"={2 * row[3]}/2", None, row[3])
    sheet.write(4 + len(rows), 1, "Source: made up")
    other = book.add_worksheet("Größen")
    for i, row in enumerate([["a", "b", "wet"], [1.234, 2, True], [-1.234, None, False]]):
        other.write_row(i, 0, row)
    book.add_worksheet("Empty")
subprocess.run(["ssconvert", here / "report.xlsx", here / "gnumeric.xlsx"], check=True)

with xlsxwriter.Workbook(here / "dates-1904.xlsx", {"date_1904": True, "constant_memory": True}) as book:
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["when", "value"])
    sheet.write_datetime(1, 0, datetime.datetime(2024, 2, 28, 13, 30), book.add_format({"num_format": 22}))
    sheet.write(1, 1, 5)

# openpyxl computes nothing, so its formulas have no value.
book = openpyxl.Workbook()
for row in [["a", "b"], [1, "=A2*2"]]:
    book.active.append(row)
book.save(here / "uncomputed.xlsx")

# Formulas without values that harm no sample: totals under a label that no list has, and a note beside the table.
book = openpyxl.Workbook()
for row in [["farm"] + header] + [[f"f{i}"] + row for i, row in enumerate(rows)]:
    book.active.append(row)
book.active.append(["Everything"] + [f"=SUM({letter}2:{letter}{len(rows) + 1})" for letter in "BCDE"])
book.active["G2"], book.active["H2"] = "mean", f"=AVERAGE(E2:E{len(rows) + 1})"
book.save(here / "uncomputed-totals.xlsx")

# Only the workbook tells that the last row is no sample, and its numbers are stored as text.
book = openpyxl.Workbook()
for row in [header] + [[str(cell) for cell in row] for row in rows] + [[1, 2, 3, 4]]:
    book.active.append(row)
book.active.add_table(Table(displayName="Crop", ref=f"A1:D{len(rows) + 2}", totalsRowCount=1))
book.save(here / "marked-totals.xlsx")

table = numpy.array(rows)
dump_svmlight_file(table[:, :3], table[:, 3], str(here / "plain.svm"), comment="Made up", query_id=[1] * len(rows))

pages = [Image.new("L", (4, 3), level) for level in (50, 200)]
pages[0].save(here / "../images/two-pages.tif", save_all=True, append_images=pages[1:])
large = io.BytesIO()
Image.new("RGB", (8000, 6000), (90, 90, 90)).save(large, "png")
(here / "../images/8000x6000.png.gz").write_bytes(gzip.compress(large.getvalue(), mtime=0))
