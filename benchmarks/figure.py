"""One line of the report."""

from typing import NamedTuple


class Figure(NamedTuple):
    measure: str
    value: float
    unit: str
    target: float | None = None  # the most that the value should be
    detail: str = ""

    def __str__(self) -> str:
        mark = "" if self.target is None else "met" if self.value <= self.target else "MISSED"
        target = "" if self.target is None else f"target {self.target:g}"
        return (
            f"{self.measure:68} {self.value:8.2f} {self.unit:2} {target:12} {mark:6} {self.detail}"
        )
