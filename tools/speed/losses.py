"""The table of docs/performance.md that accounts for every row in which lastbit is slower."""

from dataclasses import dataclass

from speed.processors import Processors
from speed.ratios import Verdict, range_in_words, verdict
from speed.record import Pick, Row
from speed.summary import LONG_DOUBLE, LOOPS, PREDICATES, PROGRAM, SOLVERS, TEXT


@dataclass(frozen=True)
class Loss:
    what: str
    pick: Pick
    why: str
    remedy: str = ""


BESIDE_OTHER_LIBRARIES = [
    Loss(
        "dd loops that vectorise at `-O3 -march=native`, beside QD",
        Pick(f"{LOOPS}|{PROGRAM}", "dd.* (row update|LU), .*native"),
        "lastbit's operators test for overflow and special values, so the compiler cannot vectorise them.",
        "Build with [`-DLASTBIT_RELAXED`](cpp.md#relaxed-operators), or call an array function.",
    ),
    Loss(
        "`dd_axpy` and a tiny `dd_gemm`, beside loops over QD",
        Pick("Linear algebra", "dd_axpy|dd_gemm, n = 8"),
        "QD's loop is vectorised too, and its less accurate addition is half as long.",
        "Write the loop with the relaxed operators.",
    ),
    Loss(
        "dd solvers on tiny matrices, beside Eigen on QD",
        Pick(SOLVERS, "dd_.*, n = (4|20)", "Eigen on QD"),
        "Checks, scaling and the calls of `gemm` outweigh the arithmetic.",
        "Time [Eigen on lastbit's types](cpp.md#eigen) as well.",
    ),
    Loss(
        "`dd_floor`, `dd_ceil`, `dd_trunc` and `dd_round` from C, beside QD",
        Pick(TEXT, "dd_(floor|ceil|trunc|round)"),
        "QD's inline C++ code takes less time than an empty call into a library.",
        "Call them from C++, where lastbit's are inline too.",
    ),
    Loss(
        "`qd_fma` and `q50_fma`, beside MPFR",
        Pick(TEXT, "(qd|q50)_fma"),
        "One correct rounding from four limbs takes about 300 operations, where MPFR multiplies integers.",
        "Write `a * b + c`, unless you need the single rounding.",
    ),
    Loss(
        "`qd_nextup` and `q50_nextup`, beside MPFR",
        Pick("Neighbours, .*", "(qd|q50)_nextup"),
        "MPFR's significand is an integer already, while lastbit must work through four doubles.",
    ),
    Loss(
        "`cr_log2l` near 1, beside CORE-MATH",
        Pick(LONG_DOUBLE, "cr_log2l, within .*", "CORE-MATH"),
        "These arguments take a separate series, to keep the relative error small.",
    ),
    Loss(
        "`pred_orient2d` on an axis-parallel line, beside Shewchuk's",
        Pick(PREDICATES, "pred_orient2d, on an axis-parallel line"),
        "His code returns as soon as both products are zero. lastbit must also rule out underflow.",
    ),
]

BESIDE_LESS_WORK = [
    Loss(
        "short exact or dd sums of doubles, beside a plain `double` loop",
        Pick("Linear algebra", "(exact_sum|exact_dot|dd_dot_d), n = 100, .*"),
        "The plain loop is inexact, and 100 terms do not repay the fixed cost of a call.",
        "Pass long arrays.",
    ),
    Loss(
        "dd array arithmetic on AVX2, beside an unchecked loop",
        Pick("Arithmetic on arrays", peer="unchecked loop"),
        "That loop ignores special values, and keeps its 512-bit vectors when lastbit is held to AVX2.",
    ),
    Loss(
        "`ddi_gesv`, beside `dd_gesv`",
        Pick("Linear systems", "ddi_gesv, .*"),
        "It proves its answer, and refines each right-hand side on its own with exact residuals.",
        "Use `dd_gesv` where you need no proof.",
    ),
    Loss(
        "`dd_getrf`, beside `dd_gemm`, for each multiply-add",
        Pick("Linear systems", "dd_getrf, rate .*"),
        "Only part of a factorisation is large matrix products.",
    ),
    Loss(
        "awkward data, beside the same call on random data",
        Pick("Awkward data"),
        "Cancellation, exact results, sparse matrices and uneven scales can leave the fastest method.",
    ),
]


def tables(rows: list[Row]) -> list[str]:
    """A cause is left out if none of its rows is slower. A slower row without a cause is listed at the end."""
    processors = Processors(rows)
    slower = [row for row in rows if verdict(row.ratio) is Verdict.SLOWER]

    def table(losses: list[Loss]) -> list[str]:
        lines = ["| what | lastbit is | why | what to do |", "|---|---|---|---|"]
        for loss in losses:
            if found := [row for row in slower if loss.pick.matches(row)]:
                answer = range_in_words(found) + processors.mark(found)
                lines.append(f"| {loss.what} | {answer} | {loss.why} | {loss.remedy} |")
        return lines

    lines = [
        *table(BESIDE_OTHER_LIBRARIES),
        "",
        "In these comparisons the other side has an easier job:",
        "",
        *table(BESIDE_LESS_WORK),
    ]
    known = BESIDE_OTHER_LIBRARIES + BESIDE_LESS_WORK
    if others := [row for row in slower if not any(loss.pick.matches(row) for loss in known)]:
        lines += ["", "These rows were slower too, for no known reason:", ""]
        lines += [f"- `{row.name}`, beside {row.peer}: {range_in_words([row])}" for row in others]
    return lines
