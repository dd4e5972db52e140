"""What predict mode asks."""

from typing import Any, NamedTuple


class Question(NamedTuple):
    prompt: str

    def to_dict(self) -> dict[str, Any]:
        return self._asdict()
