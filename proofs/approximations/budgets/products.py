"""The inexact products among the primitives, word by word, against the contracts that stand in for them."""

from functools import partial

from ..algebra.interval import pow2
from ..algebra.paths import enclose, explore
from ..certificates.word_series import WIDTHS
from ..checks import check, paths
from ..errors import require
from ..machine.integers import U64, U128, Int, Value, anything, raised
from ..machine.primitives import MUL_WIDE_ERROR
from ..rust.program import Program
from ..rust.types import FIXED
from ..rust.values import Fixed
from ..unknowns.floats import exactly

# No error is merged with another.
PRECISION = 2000


def any_words(count: int) -> Value:
    return sum(raised(anything(0, U64.greatest), 64 * i) for i in range(count))


def require_short(product: Int, a: Value, b: Value, bits: int, limit: int) -> None:
    shortfall = enclose(exactly(a) * exactly(b) * pow2(-bits) - exactly(product.value))
    require(0 <= shortfall.low and shortfall.high < limit, f"a product is short by less than {limit}, not {shortfall}")


@check("budget wide: the products")
def products(program: Program) -> None:
    own_code = program.using(dict.fromkeys([*paths("wide::words", "mul_word mul_wide"), f"{FIXED}::mul"], Program.body))

    def of_two_words() -> None:
        a, b, word = any_words(2), any_words(2), any_words(1)
        require_short(own_code.run("wide::words::mul_word", Int(a, U128), Int(word, U64)), a, word, 64, 1)
        require_short(own_code.run("wide::words::mul_wide", Int(a, U128), Int(b, U128)), a, b, 128, MUL_WIDE_ERROR)

    def of_fixed(words: int) -> None:
        a, b = any_words(words), any_words(words)
        product = own_code.run(f"{FIXED}::mul", Fixed.of(a, words), Fixed.of(b, words))
        require_short(product.number, a, b, 64 * words, int(program.value(f"{FIXED}::MUL_ERROR", N=words)))

    explore(of_two_words, PRECISION)
    for words in WIDTHS:
        explore(partial(of_fixed, words), PRECISION)
