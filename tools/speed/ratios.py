"""What counts as faster, a tie and slower. A ratio is the peer's time divided by lastbit's."""

from enum import Enum

from speed.record import Row

# Between runs most ratios move by 10 to 20%, so a ratio must be clearly beyond that to show a difference.
TIE = 1.25
TIE_IN_WORDS = f"within {TIE - 1:.0%}"


class Verdict(Enum):
    FASTER = "faster"
    TIE = "a tie"
    SLOWER = "slower"


def verdict(ratio: float) -> Verdict:
    if ratio > TIE:
        return Verdict.FASTER
    return Verdict.SLOWER if ratio < 1 / TIE else Verdict.TIE


def factor(ratio: float) -> str:
    """The longer time divided by the shorter, to about two digits."""
    times = max(ratio, 1 / ratio)
    return f"{times:.1f}" if times < 9.95 else f"{times:.0f}"


def in_words(ratio: float) -> str:
    """For example "2.3× faster", "a tie" or "7.1× slower"."""
    kind = verdict(ratio)
    return kind.value if kind is Verdict.TIE else f"{factor(ratio)}× {kind.value}"


def range_in_words(rows: list[Row]) -> str:
    """The span of the rows' ratios, such as "2.3 to 29× faster" or "a tie to 1.3× faster"."""
    worst, best = min(row.ratio for row in rows), max(row.ratio for row in rows)
    if in_words(worst) == in_words(best):
        return in_words(best)
    if verdict(worst) is Verdict.FASTER:
        return f"{factor(worst)} to {in_words(best)}"
    if verdict(best) is Verdict.SLOWER:
        return f"{factor(best)} to {in_words(worst)}"
    return f"{in_words(worst)} to {in_words(best)}"
