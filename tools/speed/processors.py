"""Says which processor a figure comes from, where figures of several stand together."""

from collections import Counter

from speed.record import Row


class Processors:
    """The processor with the most rows has no mark. The others are marked †, †† and so on."""

    def __init__(self, rows: list[Row]) -> None:
        self.names = [name for name, _ in Counter(row.processor for row in rows).most_common()]

    def mark(self, rows: list[Row]) -> str:
        """What follows a figure that was taken from these rows."""
        used = {row.processor for row in rows}
        return "".join(" " + "†" * i for i, name in enumerate(self.names) if i and name in used)

    def legend(self) -> str:
        others = "".join(f"; {'†' * i} wholly or partly on {name}" for i, name in enumerate(self.names) if i)
        return f"Measured on {self.names[0]}{others}."
