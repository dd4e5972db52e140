"""What each name stands for: an array, a number of the host, or a number of each processor."""

import ast

from . import advice
from .errors import ProgramError, error_at, limit_error, quoted
from .inputs import TAKES
from .limits import MAX_NAMES
from .structure import Structure
from .syntax import CONSTANTS, assigned, in_order, is_call, is_round, own_names, parts


class Names:
    def __init__(self, structure: Structure) -> None:
        if len({name.id for name in assigned(structure.body)}) > MAX_NAMES:
            raise limit_error("source size", f"{MAX_NAMES} different names.")
        given = TAKES[structure.takes]
        self._fixed = {*given.numbers, *given.arrays, *CONSTANTS}
        self._axes = {name: len(array.axes) for name, array in given.arrays.items()}
        self._rounds = [node for node in in_order(*structure.body) if is_round(node)]
        counters = set()
        for node in in_order(*structure.body, rounds=False):
            match node:
                case ast.Assign([ast.Name(name)], value) if is_call(value, "array"):
                    self._axes.setdefault(name, len(value.args))
                case ast.For(target=target):
                    counters.add(target)
        places = assigned(structure.body, rounds=False)
        self._host = {name.id for name in places} | self._fixed
        self._lasting = {name.id for name in places if name not in counters}
        self.counting: list[str] = []  # the names of the host's loops around this place
        self.own: set[str] | None = None  # inside a round, the names of each processor

    def is_array(self, name: str) -> bool:
        return name in self._axes

    def check_number(self, node: ast.Name) -> None:
        if self.is_array(name := node.id):
            cell = f"{name}[{', '.join('ijkl'[: self._axes[name]])}]"
            raise error_at(
                node,
                f"`{name}` is a whole array, and a number belongs here. In a round, each "
                f"processor can take one cell: `{cell}`.",
            )
        if name not in self._host and name not in (self.own or ()):
            raise self._unknown(node, f"Give it a value first: `{name} = 0`.")

    def check_cell(self, node: ast.Subscript) -> None:
        match node.value:
            case ast.Name(name) if self.is_array(name):
                if (count := len(parts(node.slice))) != (axes := self._axes[name]):
                    wanted = "1 index" if axes == 1 else f"{axes} indices"
                    hint = " A first value is written `array(n, fill=0)`."
                    hint *= count < axes and name not in self._fixed
                    raise error_at(node, f"`{name}` takes {wanted}, not {count}.{hint}")
            case ast.Name(name) if name in self._host or name in (self.own or ()):
                raise error_at(node, f"`{name}` is a number. An array is made by `array(n)`.")
            case ast.Name(name) as unknown:
                raise self._unknown(unknown, f"Make it first: `{name} = array(n)`.")
            case ast.Subscript(inner, first):
                indices = ", ".join(map(quoted, (*parts(first), *parts(node.slice))))
                raise error_at(node, f"Put the indices together: `{quoted(inner)}[{indices}]`.")
            case _:
                raise error_at(node, f"Only an array has cells. Make one by `{advice.ARRAY}`.")

    def check_new_array(self, node: ast.Name, axes: int) -> None:
        self._check_free(node)
        if axes != self._axes[node.id]:
            message = f"`{node.id}` has another number of indices above. Choose another name."
            raise error_at(node, message)

    def check_target(self, node: ast.Name) -> None:
        if self.is_array(name := node.id):
            raise error_at(
                node,
                f"`{name}` is an array, and stays that array. Write to its cells in a round, or "
                "choose another name.",
            )
        self._check_free(node)
        if self.own is not None and (name in self._lasting or name in self.counting):
            raise error_at(
                node,
                f"`{name}` is the host's, and processors cannot change it. For a result, write "
                "to a cell of an array. For a number of each processor, choose another name.",
            )

    def _check_free(self, node: ast.Name) -> None:
        if node.id in self._fixed:
            raise error_at(node, f"`{node.id}` has its meaning already. Choose another name.")

    def _unknown(self, node: ast.Name, otherwise: str) -> ProgramError:
        name = node.id
        rounds = [round for round in self._rounds if name in own_names(round)]
        for round in [each for each in rounds if each.lineno <= node.lineno][-1:]:
            return error_at(
                node,
                f"`{name}` belongs to the processors of line {round.lineno}, and ends with their "
                "round. To keep a value, write it to an array.",
            )
        for takes, given in TAKES.items():
            if name in given.numbers or name in given.arrays:
                return error_at(node, f'`{name}` comes only with `takes("{takes}")`.')
        return error_at(node, advice.for_name(name, {*self._host, *(self.own or ())}, otherwise))
