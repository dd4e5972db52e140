"""The round that a model refuses."""

from .cost import Cost
from .errors import MachineError, cell_name
from .models import Model
from .snapshot import Snapshot


class Conflict(MachineError):
    """Two processors met at a cell in a way that the model forbids."""

    attempt: Snapshot  # the refused round, which can be replayed but has changed nothing
    cost: Cost  # the cost of the rounds before it

    def __init__(
        self,
        model: Model,
        round: int,
        kind: str,
        array: str,
        index: tuple[int, ...],
        processors: tuple[int, int],
    ) -> None:
        super().__init__(model, round, kind, array, index, processors)
        self.model = model
        self.round = round
        self.kind = kind  # "read" or "write"
        self.array = array
        self.index = index
        self.processors = processors

    def __str__(self) -> str:
        first, second = self.processors
        verb = "write different values to" if self.model is Model.CRCW_COMMON else self.kind
        return (
            f"{self.model.value} conflict in round {self.round}: processors {first} and {second} "
            f"both {verb} {cell_name(self.array, self.index)}."
        )
