"""Pieces of Rust that are easy to misread. The interpreter must give what Rust gives, or refuse them."""

from ..algebra.paths import explore
from ..checks import check
from ..errors import Unproved, Unsupported, require
from ..machine.integers import U64, Int, anything
from ..machine.primitives import program_of
from ..rust.crate import Crate
from ..rust.program import Program

# A module that no test here needs, whose text is replaced.
MODULE = "wide::seeds"
CARRY = "let (_, carry) = x.overflowing_add(u64::MAX);"
# The body of `fn f(x: u64) -> u64`, and its results for x = 0 and x = 1.
RESULTS = {
    f"{CARRY} if carry || x > 1 {{ 5 }} else {{ 7 }}": [7, 5],
    f"{CARRY} if !carry {{ 5 }} else {{ 7 }}": [5, 7],
    f"{CARRY} if true == carry {{ 5 }} else {{ 7 }}": [7, 5],
    f"{CARRY} select_unpredictable(carry, 5, 7)": [7, 5],
    "x + 5u64 % !0": [5, 6],
    "(x + 14) & !7": [8, 8],
    "(x * 3).next_power_of_two()": [1, 4],
}
REFUSED = [
    "x & ((1 << (x + 63)) - 1)",
    "!0 >> x",
    "(1 << (x + 31)) as u64",
    "let [.., last] = [1, 2, x]; last",
    "let mut sum = x; let add = || sum += 1; add(); sum",
    "if (x, x) == (x, 1) { 5 } else { 7 }",
    "let mut y = x; #[cfg(test)] { y += 1; } y",
    "x } #[cfg(test)] fn f(x: u64) -> u64 { 0",
]


def results(body: str) -> list[int]:
    program = program_of(Crate({MODULE: f"fn f(x: u64) -> u64 {{ {body} }}"}))

    def run() -> tuple[int, int]:
        x = Int(anything(0, 1), U64)
        result = int(program.run(f"{MODULE}::f", x))
        return int(x), result

    return [result for _, result in sorted(set(explore(run)))]


@check("audit: the interpreter reads rare constructs rightly, or refuses them")
def readings(_: Program) -> None:
    for body, expected in RESULTS.items():
        require((found := results(body)) == expected, f"`{body}` gives {expected}, and not {found}")
    for body in REFUSED:
        try:
            results(body)
        except (Unproved, Unsupported):
            continue
        raise Unproved(f"`{body}` is refused")
