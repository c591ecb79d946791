"""docs/performance.svg: twenty comparisons as bars on a logarithmic axis, from the greatest win to the worst loss."""

import math
from html import escape
from statistics import geometric_mean

from speed.processors import Processors
from speed.ratios import TIE, TIE_IN_WORDS, Verdict, in_words, verdict
from speed.record import Pick, Row
from speed.summary import BINARY128, LONG_DOUBLE, LOOPS, PREDICATES, PROGRAM, SOLVERS, TEXT

# A bar's label, its peer, and its rows.
BARS = [
    ("QD program: dd loop, -O2", "QD", Pick(LOOPS, "dd_real row update, -O2")),
    ("QD program: dd loop, -O3 -march=native", "QD", Pick(LOOPS, "dd_real row update, -O3 -march=native")),
    ("QD program: dd loop, relaxed operators", "QD", Pick(LOOPS, "dd_real row update, relaxed")),
    ("QD program: dd quadrature, -O2", "QD", Pick(PROGRAM, "dd quadrature, -O2")),
    ("dd_add from C", "QD", Pick("Arithmetic", "dd_add")),
    ("qd add, multiply", "QD", Pick("Arithmetic", "qd_(add|mul)")),
    ("dd exp, log, sin", "QD", Pick("Elementary functions", "dd_(exp|log|sin)", "QD")),
    ("qd exp, log, sin", "MPFR", Pick("Elementary functions", "qd_(exp|log|sin)", "MPFR")),
    ("dd_floor, dd_ceil from C", "QD, inline", Pick(TEXT, "dd_(floor|ceil)", "QD")),
    ("qd_fma", "MPFR", Pick(TEXT, "qd_fma")),
    ("dd matrix product in Eigen, n = 400", "Eigen on QD", Pick("Eigen", "Eigen dd product, n = 400")),
    ("dd LU in Eigen, n = 400", "Eigen on QD", Pick("Eigen", "Eigen dd LU, n = 400")),
    ("dd QR of a tiny matrix, n = 4", "Eigen on QD", Pick(SOLVERS, "dd_geqrf, n = 4")),
    ("interval add, multiply, divide", "MPFI", Pick("Intervals", "ddi_(add|mul|div)")),
    ("incircle, nearly degenerate points", "Shewchuk (port)", Pick(PREDICATES, "pred_incircle, near a circle")),
    ("orient2d, axis-parallel points", "Shewchuk (port)", Pick(PREDICATES, "pred_orient2d, on an axis-.*")),
    ("long double exp, log, sin", "glibc", Pick(LONG_DOUBLE, "cr_(exp|log|sin)l", "glibc")),
    ("long double, seven functions", "CORE-MATH", Pick(LONG_DOUBLE, "geometric mean .*")),
    ("binary128 exp, log, sin", "libquadmath", Pick(BINARY128, "cr_(exp|log|sin)f128", "libquadmath")),
    ("binary128, fifteen functions", "CORE-MATH", Pick(BINARY128, "geometric mean .*")),
]

# The axis runs from 2^LEAST to 2^MOST; a longer bar is cut off there, and its label stays true.
LEAST, MOST = -3, 5
# In pixels: the picture, the left edges of its three columns, a factor of two, a bar's line, and the first bar's top.
WIDTH, LABELS, PEERS, PLOT, OCTAVE, LINE, TOP = 830, 14, 326, 462, 34, 24, 86
COLOURS = {Verdict.FASTER: "#1f66ad", Verdict.TIE: "#595959", Verdict.SLOWER: "#b8420a"}
GREY = 'fill="#595959"'


def position(ratio: float) -> int:
    return round(PLOT + (min(max(math.log2(ratio), LEAST), MOST) - LEAST) * OCTAVE)


def text(x: int, y: int, words: str, style: str = "") -> str:
    return f'<text x="{x}" y="{y}"{style and " "}{style}>{escape(words)}</text>'


def box(left: int, top: int, right: int, bottom: int, colour: str) -> str:
    return f'<rect x="{left}" y="{top}" width="{right - left}" height="{bottom - top}" fill="{colour}"/>'


def axis(bottom: int) -> list[str]:
    """The headings, the band of ties, and a line at each power of two."""
    centre = position(1)
    shapes = [
        text(LABELS, TOP - 10, "operation", 'font-weight="bold"'),
        text(PEERS, TOP - 10, "beside", 'font-weight="bold"'),
        text(
            centre - 14, TOP - 28, "← slower", f'text-anchor="end" font-weight="bold" fill="{COLOURS[Verdict.SLOWER]}"'
        ),
        text(centre + 14, TOP - 28, "faster →", f'font-weight="bold" fill="{COLOURS[Verdict.FASTER]}"'),
        box(position(1 / TIE), TOP - 4, position(TIE), bottom, "#d9d9d9"),
    ]
    for k in range(LEAST, MOST + 1):
        x = position(2.0**k)
        shapes.append(f'<path d="M{x} {TOP - 4}V{bottom}" stroke="{"#e6e6e6" if k else "#595959"}"/>')
        shapes.append(text(x, TOP - 10, f"{2 ** abs(k)}×", f'text-anchor="middle" font-size="12" {GREY}'))
    return shapes


def bar(top: int, label: str, peer: str, ratio: float, mark: str) -> list[str]:
    """A win points right, a loss points left, and a tie is a dot. Each is also named in words."""
    kind, baseline = verdict(ratio), top + 17
    left, right = sorted((position(1), position(ratio)))
    if kind is Verdict.TIE:
        shape = f'<circle cx="{position(ratio)}" cy="{top + LINE // 2}" r="5" fill="{COLOURS[kind]}"/>'
    else:
        shape = box(left, top + 4, right, top + LINE - 4, COLOURS[kind])
    words = text(max(right, position(TIE) + 3) + 6, baseline, in_words(ratio) + mark, f'fill="{COLOURS[kind]}"')
    return [text(LABELS, baseline, label), text(PEERS, baseline, peer, GREY), shape, words]


def picture(rows: list[Row]) -> str:
    processors = Processors(rows)
    bars = []
    for label, peer, pick in BARS:
        found = pick.among(rows)
        # Without rounding, the error of the mean could move a ratio of exactly TIE out of the band.
        ratio = round(geometric_mean(row.ratio for row in found), 6)
        bars.append((label, peer, ratio, processors.mark(found)))
    bars.sort(key=lambda fields: -fields[2])

    bottom = TOP + LINE * len(bars)
    height = bottom + 52
    caption = f"The grey band is a tie: times {TIE_IN_WORDS}. A bar for several operations is their geometric mean."
    shapes = [
        "<!-- Generated by tools/bench_report.py from benches/results.tsv. -->",
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}"',
        '  font-family="Helvetica, Arial, sans-serif" font-size="14" fill="#1a1a1a">',
        box(0, 0, WIDTH, height, "white"),
        text(LABELS, 30, "lastbit's speed beside other libraries", 'font-size="19" font-weight="bold"'),
        *(box(0, top, WIDTH, top + LINE, "#f5f5f5") for top in range(TOP, bottom, 2 * LINE)),
        *axis(bottom),
    ]
    for i, fields in enumerate(bars):
        shapes += bar(TOP + i * LINE, *fields)
    shapes.append(text(LABELS, bottom + 22, caption, f'font-size="12" {GREY}'))
    shapes.append(text(LABELS, bottom + 39, processors.legend(), f'font-size="12" {GREY}'))
    return "\n".join([*shapes, "</svg>", ""])
