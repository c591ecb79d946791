"""Each fault here is made in a copy of the source, and must fail the check that it names."""

from typing import NamedTuple

from ..checks import CHECKS, add
from ..errors import Unproved, require
from ..machine.primitives import program_of
from ..rust.crate import Crate
from ..rust.program import Program


class Fault(NamedTuple):
    """The first `old` in the text of `module` becomes `new`."""

    module: str
    old: str
    new: str
    check: str


TWO_WORD_EXP = "budget elementary::exp: fixed_power_of_two on 2 words"
THREE_WORD_LOG = "budget elementary::log: fixed_log on 3 words"
INVENTORY = "audit: every table and series has a check"

FAULTS = {
    "the last bit of an entry": Fault(
        "elementary::tables::taylor", "1169b825]", "1169b826]", "table elementary::tables::taylor::EXP2_TAYLOR"
    ),
    "a coefficient on two words": Fault(
        "elementary::tables::taylor", "0xc9e3b39803f2f6af", "0xc9e3b39813f2f6af", TWO_WORD_EXP
    ),
    "a coefficient of a cubic": Fault(
        "f80::tables", "0x000000000e358926", "0x000000000e358946", "budget f80::exp: the core"
    ),
    "a coefficient of a dd series": Fault(
        "dd::functions::tables", "[0.5, 0.0]", "[0.5, 1e-25]", "budget dd::functions: exp"
    ),
    "a coefficient of a piece": Fault(
        "f80::special::tables", "bend: -0x", "bend: 0x", "pieces f80::special::tables::SMALL_ERF"
    ),
    "a series that ends too soon": Fault(
        "elementary::series",
        "while k > ends[K]",
        "while k > ends[K] + 1",
        "series elementary::exp::PowerOfTwo on 2 words",
    ),
    "a dropped product": Fault("elementary::exp", "a + b + a * b", "a + b", TWO_WORD_EXP),
    "a dropped rest": Fault("f80::exp", " + EXP2_RESTS[1][j]", "", "budget f80::exp: the core"),
    "a dropped term of log2": Fault("f80::log", " + mul_high(square, a6)", "", "budget f80::log: the core"),
    "a dropped correction of exp": Fault("dd::functions::exp", "c.mul_add(p, c)", "c", "budget dd::functions: exp"),
    "a dropped correction of log": Fault("dd::functions::log", "sum.add(c1);", "", "budget dd::functions: log"),
    "a dropped carry": Fault("wide::fixed", "u128::from(carries) << 64 | ", "", "budget wide: the products"),
    "half the error of exp2's series": Fault(
        "elementary::exp", "PowerOfTwo::error::<N>())", "PowerOfTwo::error::<N>() / 2)", TWO_WORD_EXP
    ),
    # Some arguments reach 0.935 of this bound.
    "nine tenths of the error of exp2 on two words": Fault(
        "elementary::exp", "PowerOfTwo::error::<N>())", "PowerOfTwo::error::<N>() * 9 / 10)", TWO_WORD_EXP
    ),
    "half the error of the doublings": Fault(
        "elementary::log", "MUL_ERROR + doublings;", "MUL_ERROR + doublings / 2;", THREE_WORD_LOG
    ),
    "half of EXP_ERROR": Fault("f80::exp", "relative_78(5);", "relative_78(5) / 2;", "budget f80::exp: the core"),
    "half the error of log2": Fault("f80::log", "i32 = -80;", "i32 = -81;", "budget f80::log: the core"),
    "half the budget of exp": Fault("dd::functions::exp", "2^-105.9", "2^-106.9", "budget dd::functions: exp"),
    "half the budget of log": Fault("dd::functions::log", "2^-105.4", "2^-106.4", "budget dd::functions: log"),
    "the scale of a tail": Fault("f128::tables::erf", "shift: ", "shift: 1 + ", "series f128::tables::erf::ERF"),
    "a dropped square": Fault("f128::log", " - lift(rest, 18)", "", "budget f128::log: the core"),
    "half the error of binary128's exp2": Fault(
        "f128::exp", "EXP_ERROR: u64 = 14;", "EXP_ERROR: u64 = 14 / 2;", "budget f128::exp: the core"
    ),
    "an exact entry less a unit": Fault(
        "f80::tables", f"0x8{'0' * 31}]", f"0x7{'f' * 31}]", "table f80::tables::ARCSINE"
    ),
    "another argument for a core": Fault(
        "f80::log", "negative, log2(x))", "negative, log2(x.ldexp(1)))", "budget f80::log: log2"
    ),
    "a wider range of a fast path": Fault(
        "correct::rules::exp", "is_moderate(x, p, 13)", "is_moderate(x, p, 14)", "budget f128::exp: exp, exp2 and exp10"
    ),
    "another first term of Stirling's series": Fault(
        "f80::special::log_gamma", "113) / 12", "113) / 13", "series f80::special::log_gamma"
    ),
    "a new table": Fault("f80::log", "\nfn ", "\nstatic NEW: [u64; 1] = [1];\nfn ", INVENTORY),
    "a new series": Fault("elementary::exp", "\nstruct ", "\nimpl Series for New {}\nstruct ", INVENTORY),
}


def is_caught(program: Program, fault: Fault) -> None:
    text = program.crate.texts[fault.module]
    require(fault.old in text, f"{fault.module} has the text `{fault.old}`")
    try:
        CHECKS[fault.check].run(program_of(Crate({fault.module: text.replace(fault.old, fault.new, 1)})))
    except Unproved:
        return
    raise Unproved(f"`{fault.check}` fails")


for name, each in FAULTS.items():
    add(f"audit: {name} is caught", is_caught, fault=each)
