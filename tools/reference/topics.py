"""The pages of the reference: which headers each one describes, and under which headings it lists their functions."""

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Topic:
    """One page."""

    key: str
    title: str
    # In include/lastbit.
    headers: list[str]
    # The pages of docs/ that explain it.
    manual: list[str]
    # What a program includes, if that is not the first of `headers`.
    umbrella: str = ""
    # Whether its functions are listed under HEADINGS.
    has_headings: bool = False

    @property
    def is_cpp(self) -> bool:
        return self.headers[0].endswith(".hpp")

    @property
    def include(self) -> str:
        return self.umbrella or f"lastbit/{self.headers[0]}"

    @property
    def page(self) -> str:
        """Doxygen's name for the file."""
        return f"group__{self.key.replace('_', '__')}.html"


def cxx(key: str, title: str, stems: str, manual: list[str], has_headings: bool = False) -> Topic:
    """A part of <lastbit.hpp>."""
    headers = [f"cxx/{stem}.hpp" for stem in stems.split()]
    return Topic(key, title, headers, ["cpp", *manual], "lastbit.hpp", has_headings)


REAL = ["arithmetic", "elementary", "rounding-functions", "text"]
CORRECT = ["long-double", "binary128", "correct-rounding"]

TOPICS = [
    Topic("c_dd", "Double-double (dd)", ["dd.h"], REAL, has_headings=True),
    Topic("c_qd", "Quad-double (qd)", ["qd.h"], REAL, has_headings=True),
    Topic("c_q50", "203 bits (q50)", ["q50.h"], REAL, has_headings=True),
    Topic("c_complex", "Complex numbers", ["complex.h"], ["complex"], has_headings=True),
    Topic("c_ddi", "Intervals", ["ddi.h"], ["intervals"], has_headings=True),
    Topic("c_blas", "Linear algebra", ["blas.h"], ["linear-algebra"]),
    Topic("c_lapack", "Solvers", ["lapack.h"], ["solvers"]),
    Topic("c_exact", "Exact sums", ["exact.h"], ["exact-sums"]),
    Topic("c_expansion", "Expansions", ["expansion.h"], ["expansions"]),
    Topic("c_predicates", "Geometric predicates", ["predicates.h"], ["predicates"]),
    Topic("c_cr", "Correct rounding", ["cr.h"], CORRECT, has_headings=True),
    Topic("c_f80", "Portable 80-bit format", ["f80.h"], CORRECT, has_headings=True),
    Topic("c_f128", "Portable binary128", ["f128.h"], CORRECT, has_headings=True),
    Topic("c_types", "Types", ["types.h"], ["c"]),
    Topic("c_base", "Statuses and environment", ["base.h"], ["c"]),
    Topic("c_threads", "Threads", ["threads.h"], ["linear-algebra"]),
    Topic("c_int128", "128-bit integers", ["int128.h"], ["arithmetic"]),
    Topic("c_mpfr", "MPFR", ["mpfr.h"], ["expansions"]),
    Topic("c_mpi", "MPI", ["mpi.h"], ["exact-sums"]),
    cxx("cpp_real", "dd, qd and q50", "real limits", ["arithmetic"]),
    cxx("cpp_math", "Mathematical functions", "math special generic", ["elementary"], has_headings=True),
    cxx("cpp_text", "Text and literals", "text formatter", ["text"]),
    cxx("cpp_complex", "Complex numbers", "complex complex_functions", ["complex"], has_headings=True),
    cxx("cpp_interval", "Intervals", "interval", ["intervals"], has_headings=True),
    cxx("cpp_linalg", "Linear algebra, exact sums", "linalg complex_linalg", ["linear-algebra", "exact-sums"]),
    Topic("cpp_lapack", "Solvers", ["lapack.hpp"], ["solvers"]),
    cxx("cpp_random", "Random numbers", "random", []),
    Topic("cpp_eigen", "Eigen", ["eigen.hpp"], ["cpp"]),
]

# Each heading has a pattern for the stem of a name. A page keeps this order; the last match counts.
HEADINGS = {
    "Arithmetic": r"(\w+_)?(add|sub|mul|div)(_\w+)?|sqr|sqrt|square_root|neg|f?abs|fma|recip|cancel_\w+|two_\w+"
    r"|fdim|lerp",
    "Parts of a complex number": r"conj|proj|polar|arg|norm",
    "Making and converting values": r"(round_)?(from|to)_\w+|renormalize|empty|entire",
    "Text": r"parse\w*|format|to_string|operator(<<|>>|\"\"\w+)",
    "Comparisons and tests": r"eq|ne|[lg][te]|cmp|is\w+|signbit|fpclassify|f?min|f?max|contains|equal|subset"
    r"|interior|disjoint|(strict_)?(less|precedes)",
    "Measures and sets": r"inf|sup|mid|rad|wid|mag|mig|hull|intersection",
    "Powers, exponentials and logarithms": r"exp\w*|log(2|10|1p)?|pow[in]?|rootn|cbrt|rsqrt|hypot",
    "Circular and hyperbolic functions": r"a?(sin|cos|tan)h?|atan2|sincos|(sin|cos)pi",
    "Error and gamma functions": r"erfc?|[lt]gamma(_r)?",
    "Rounding and remainders": r"floor|ceil|trunc|l*(round|rint)|nearbyint|fmod|modf|remainder|remquo",
    "Signs, exponents and neighbours": r"sign|copysign|(ld|fr)exp|scalbl?n|i?logb|next\w+|ulp",
    "Directed rounding": r"(add|sub|mul|div|sqrt|two_prod)_(up|down)",
    "Constants": r"pi|e|ln2|ln10|epsilon",
    "Random numbers": r"random\w*",
    "Arrays": r"\w+_n|dotc?|scal|axpy|gem[mv]",
    "Other functions": r"",
}


def stem(name: str) -> str:
    """A function's name without what tells its format: `exp` for `dd_exp`, `ddc_exp` and `cr_expl`."""
    name = re.sub(r"^((dd|qd|q50)[ci]?|f80|f128)_", "", name)
    return re.sub(r"^cr_(\w+?)(?:l|f64|f128)(_r)?$", r"\1\2", name)


def heading_of(name: str) -> str:
    if re.fullmatch(r"(dd|qd|q50)_max", name):
        return "Constants"
    matches = [heading for heading, pattern in HEADINGS.items() if re.fullmatch(pattern, stem(name))]
    return matches[-1] if matches else "Other functions"
