"""The two ways in which a check ends badly."""


class Unproved(Exception):
    """A claim about the library is false, or beyond these checks."""


class Unsupported(Exception):
    """The source uses a name or a piece of Rust that these checks do not know."""


# What Python raises where the source takes the interpreter, or a proof's stand-in, by surprise.
SURPRISES = (ArithmeticError, AssertionError, AttributeError, LookupError, TypeError, ValueError)


def require(condition: bool, claim: str) -> None:
    """Fails unless the `condition` that `claim` describes is true."""
    if not condition:
        raise Unproved(claim)
