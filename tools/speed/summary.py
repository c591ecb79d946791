"""The table that opens docs/performance.md: lastbit's speed, by the library that a reader uses now."""

from speed.processors import Processors
from speed.ratios import TIE_IN_WORDS, range_in_words
from speed.record import Pick, Row

LOOPS, PROGRAM, PREDICATES = "Loops over dd operators", "A QD program, rebuilt", "Geometric predicates"
LONG_DOUBLE, BINARY128 = "Correctly rounded long double", "Correctly rounded binary128"
SOLVERS = "Linear systems|QR, .*"
TEXT = "Text and rounding functions"

QUESTIONS = {
    "QD": {
        "dd loops of `+` and `*`, at `-O2`": Pick(LOOPS, "dd(_real)? (row update|running sum|Horner), -O2"),
        "dd loops that vectorise, at `-O3 -march=native`": Pick(f"{LOOPS}|{PROGRAM}", "dd.* (row update|LU), .*native"),
        "such a loop with `-DLASTBIT_RELAXED`": Pick(LOOPS, ".* row update, .*relaxed"),
        "qd addition and multiplication": Pick("Arithmetic", "qd_(add|mul)"),
        "division and square root": Pick("Arithmetic", "(dd|qd)_(div|sqrt)"),
        "dd elementary functions": Pick("Elementary functions", "dd_.*", "QD"),
        "`dd_floor` and its relatives, called from C": Pick(TEXT, "dd_(floor|ceil|trunc|round)"),
        "complex functions": Pick("Complex numbers", "(dd|qd)c_(?!mul|div|gemm).*"),
        "`dot` and a large `gemm`, in place of your loops": Pick(
            "Linear algebra", "(dd|qd)_(dot|gemm, n = (128|512))", "QD .*"
        ),
        "`dd_axpy` and a tiny `dd_gemm`, likewise": Pick("Linear algebra", "dd_axpy|dd_gemm, n = 8"),
    },
    "Eigen on QD": {
        "the same Eigen code on lastbit's types": Pick("Eigen"),
        "lastbit's own solvers, from n = 100": Pick(SOLVERS, r".*, n = \d{3,}", "Eigen on QD"),
        "lastbit's own dd solvers, up to n = 20": Pick(SOLVERS, "dd_.*, n = (4|20)", "Eigen on QD"),
    },
    "MPFR": {
        "dd arithmetic, rounded upward": Pick("Arithmetic", "dd_.*_up"),
        "elementary and special functions": Pick("(Elementary|Special) functions", peer="MPFR"),
        "parsing and printing": Pick(TEXT, ".*_(parse|format).*", "MPFR.*"),
        "`fma` and `nextup` in qd and q50": Pick(f"{TEXT}|Neighbours, .*", "(qd|q50)_(fma|nextup)"),
    },
    "MPFI": {"interval arithmetic and functions": Pick("Intervals", r"ddi_[a-z0-9]+(, .*)?")},
    "glibc": {"`long double` functions": Pick(LONG_DOUBLE, r"cr_\w+l(, .*)?", "glibc")},
    "glibc, libquadmath": {"binary128 functions": Pick(BINARY128, peer="glibc|libquadmath")},
    "CORE-MATH": {
        "`long double` functions": Pick(LONG_DOUBLE, "cr_.*", "CORE-MATH"),
        "binary128 functions": Pick(BINARY128, "cr_.*", "CORE-MATH"),
    },
    "Shewchuk's predicates": {
        "random points": Pick(PREDICATES, ".*, random"),
        "degenerate or nearly degenerate points": Pick(PREDICATES, ".*, (near|on|corners) .*"),
    },
    "CGAL's Epick kernel": {"degenerate points of an integer grid": Pick(PREDICATES, ".*, integer grid")},
}


def beside_double(rows: list[Row], processors: Processors) -> str:
    """No row has `double` arithmetic as its peer, so this line gives lastbit's own times."""
    found = Pick("Arithmetic", "(dd|qd)_mul").among(rows)
    times = ", ".join(f"`{row.name}` takes {row.ours} ns" for row in found)
    return f"| `double` | arithmetic | **slower**: {times}{processors.mark(found)} |"


def table(rows: list[Row]) -> list[str]:
    processors = Processors(rows)
    lines = ["| if you use | for | lastbit is |", "|---|---|---|", beside_double(rows, processors)]
    for library, uses in QUESTIONS.items():
        for i, (use, pick) in enumerate(uses.items()):
            found = pick.among(rows)
            answer = range_in_words(found)
            if "slower" in answer:
                answer = f"**{answer}**"
            lines.append(f"| {'' if i else library} | {use} | {answer}{processors.mark(found)} |")
    return [*lines, "", f"Times {TIE_IN_WORDS} of each other are a tie. {processors.legend()}"]
