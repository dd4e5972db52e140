"""The cost of a run. Every figure is a sum or a maximum over rounds that really ran."""

from dataclasses import dataclass
from typing import Any

from .models import Model


@dataclass(frozen=True)
class Part:
    """The share of one algorithm in a run."""

    name: str
    model: Model
    processors: tuple[int, ...]  # the number of processors in each of its rounds
    works: tuple[int, ...]  # each round's processors on a PRAM, or reads and writes on a RAM

    @property
    def work(self) -> int:
        return sum(self.works)


@dataclass(frozen=True)
class Cost:
    parts: tuple[Part, ...]
    host_cells: int = 0  # cells that the host read or loaded between the first and last round

    @property
    def processors(self) -> tuple[int, ...]:
        """The number of processors in each round."""
        return tuple(count for part in self.parts for count in part.processors)

    @property
    def model(self) -> Model:
        """The strongest model that a part ran on."""
        models = (part.model for part in self.parts)
        return max(models, key=lambda model: model.strength, default=Model.EREW)

    @property
    def rounds(self) -> int:
        return len(self.processors)

    @property
    def work(self) -> int:
        return sum(part.work for part in self.parts)

    @property
    def peak_processors(self) -> int:
        return max(self.processors, default=0)

    def brent_time(self, p: int) -> int:
        """The time on p real processors, which share out the processors of each round."""
        if p < 1:
            raise ValueError(f"Brent's schedule needs at least 1 processor, not {p}.")
        return sum(
            part.work if part.model is Model.RAM else sum(-(-count // p) for count in part.works)
            for part in self.parts
        )

    def to_dict(self) -> dict[str, Any]:
        return {
            "model": self.model.value,
            "rounds": self.rounds,
            "work": self.work,
            "peak_processors": self.peak_processors,
            **({"host_cells": self.host_cells} if self.host_cells else {}),
            "parts": [
                {
                    "name": part.name,
                    "model": part.model.value,
                    "rounds": len(part.processors),
                    "work": part.work,
                }
                for part in self.parts
            ],
        }
