"""Enclosures from Sollya. Only its rigorous commands are used: interval arithmetic and `taylorform`."""

import re
import shutil
import subprocess
import sys
from collections.abc import Iterable
from functools import cache

from .algebra.interval import Interval, Number, pow2
from .errors import Unproved

PRECISION = 700
DYADIC = r"(-?\d+)(?:b(-?\d+))?"
ENCLOSURE = re.compile(rf"\[{DYADIC};{DYADIC}\]|\[{DYADIC}\]")
VARIABLE = re.compile(r"\bx\b")
END = "end of answer"
# The bits of 1 / (2 pi) come as one integer.
sys.set_int_max_str_digits(0)


@cache
def session() -> "subprocess.Popen[str]":
    """One process serves all questions, and ends with its input."""
    command = ["sollya", "--flush", "--noprompt", "--nocolor"]
    if shutil.which("sollya") is None:
        sys.exit("These checks need the program `sollya`.")
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    assert process.stdin
    process.stdin.write("verbosity = 0!; display = dyadic!; roundingwarnings = off!;\n")
    return process


@cache
def ask(script: str, precision: int) -> list[Interval]:
    """Runs a `script` whose every line of output is an interval."""
    process = session()
    assert process.stdin and process.stdout
    process.stdin.write(f'prec = {precision}!; {script}\nprint("{END}");\n')
    process.stdin.flush()
    lines = []
    while (line := process.stdout.readline()).strip() != END:
        if not line:
            raise OSError("Sollya has stopped")
        lines.append(line.strip())
    return [parse(line) for line in lines]


def parse(line: str) -> Interval:
    found = ENCLOSURE.fullmatch(line)
    if found is None:
        raise Unproved(f"Sollya finds an enclosure, and not `{line[:80]}`")
    parts = found.groups()
    ends = [int(parts[i]) * pow2(int(parts[i + 1] or 0)) for i in (0, 2, 4) if parts[i]]
    return Interval(ends[0], ends[-1])


def text(x: Number | Interval) -> str:
    """Sollya's notation. A number whose denominator is a power of two is read exactly, at any precision."""
    if isinstance(x, Interval):
        return f"[{text(x.low)}; {text(x.high)}]"
    if x.denominator.bit_count() == 1:
        return f"({x.numerator}b{1 - x.denominator.bit_length()})"
    return f"({text(x.numerator)} / {text(x.denominator)})"


def polynomial(coefficients: Iterable[Number], variable: str = "x") -> str:
    """From the constant term on."""
    terms = [f"({text(c)} + {variable} * " for c in coefficients]
    return "".join(terms) + "0" + ")" * len(terms)


def values(function: str, points: Iterable[Number | Interval], precision: int = PRECISION) -> list[Interval]:
    """Enclosures of a `function` of x at dyadic points, or over intervals."""
    boxes = [text(point if isinstance(point, Interval) else Interval.point(point)) for point in points]
    questions = [f"print([0] + {VARIABLE.sub(box, function)});" for box in boxes]
    # Short questions cannot fill both pipes.
    enclosures = [x for i in range(0, len(boxes), 32) for x in ask("".join(questions[i : i + 32]), precision)]
    assert len(enclosures) == len(boxes)
    return enclosures


def value(function: str, at: Number | Interval = 0, precision: int = PRECISION) -> Interval:
    """An enclosure of a constant, or of a function over an interval."""
    span = at if isinstance(at, Interval) else Interval.point(at)
    return ask(f"print(evaluate({function}, {text(span.on_outer_grid(-precision))}));", precision)[0]


def taylor(function: str, degree: int, domain: Interval, precision: int = PRECISION) -> list[Interval]:
    """Intervals c_0 to c_(degree + 1) with f(x) = sum of c_k x^k. Only the last depends on x in `domain`."""
    # Sollya skips a statement that it cannot parse, which must not leave the last answer in `t`.
    script = f"""t = error; t = taylorform({function}, {degree}, 0, {text(domain.on_outer_grid(-100))}, relative);
    for k from 0 to {degree} do {{ print([coeff(t[0], k)]); print(t[1][k]); }}; print(t[2]);"""
    *parts, remainder = ask(script, precision)
    return [parts[2 * k] + parts[2 * k + 1] for k in range(degree + 1)] + [remainder]
