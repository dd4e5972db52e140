"""The rules for processors that meet at one cell."""

from enum import Enum


class Model(Enum):
    """A machine. Each one can run the programs of those listed before it."""

    RAM = "RAM"  # one processor
    EREW = "EREW"
    CREW = "CREW"
    CRCW_COMMON = "CRCW-common"  # concurrent writers must agree on the value
    CRCW_ARBITRARY = "CRCW-arbitrary"  # one of them wins, and a program may not rely on which
    CRCW_PRIORITY = "CRCW-priority"  # the lowest-numbered one wins

    @classmethod
    def named(cls, name: "str | Model") -> "Model":
        """Look a PRAM model up by a name such as `crew` or `crcw-common`, in any letter case."""
        for model in PARALLEL_MODELS:
            if model is name or model.value.lower() == str(name).lower():
                return model
        known = ", ".join(model.value.lower() for model in PARALLEL_MODELS)
        raise ValueError(f"There is no model {name!r}. Choose one of: {known}.")

    @property
    def strength(self) -> int:
        return list(Model).index(self)


PARALLEL_MODELS = tuple(model for model in Model if model is not Model.RAM)
