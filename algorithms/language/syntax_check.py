"""Check that a program uses only the language's syntax. The interpreter meets nothing else."""

import ast

from ..pram.overflow import LARGEST
from ..pram.processors import MAX_ACCESSES
from . import advice
from .arithmetic import COMPARISONS, FUNCTIONS, OPERATORS
from .errors import Node, ProgramError, error_at, limit_error, quoted, too_large
from .limits import MAX_AXES, MAX_NAME
from .names import Names
from .structure import Structure
from .syntax import cells_in, in_order, is_call, own_names, parts

_NO_LOOP = (
    "A round is one step of each processor, so it has no loop. Put the loop around the round, or "
    "take more processors: `for i, j in parallel(n, n):`."
)


def check_syntax(structure: Structure) -> None:
    checker = _SyntaxChecker(Names(structure))
    checker.block(structure.body)
    if structure.answer:
        checker.answer(structure.answer)
    else:
        message = "The program gives no result. End it with `answer(a)` or `answer(a[0])`."
        raise ProgramError(message, structure.body[-1].end_lineno if structure.body else 1)


class _SyntaxChecker:
    def __init__(self, names: Names) -> None:
        self._names = names
        self._loops = 0

    @property
    def _in_round(self) -> bool:
        return self._names.own is not None

    def block(self, body: list[ast.stmt]) -> None:
        for statement in body:
            self._statement(statement)

    def answer(self, call: ast.Call) -> None:
        match call:
            case ast.Call(args=[ast.Name(name)], keywords=[]) if self._names.is_array(name):
                return
            case ast.Call(args=[only], keywords=[]):
                self._number(only)
                if isinstance(only, ast.Subscript):
                    return
        raise error_at(
            call,
            "The answer is one array or one cell: `answer(a)` or `answer(a[0])`. Let a round "
            "compute it and write it there.",
        )

    def _statement(self, node: ast.stmt) -> None:
        match node:
            case ast.Pass():
                pass
            case ast.If(test, body, orelse):
                self._number(test)
                self.block(body + orelse)
            case ast.Assign([ast.Name() as name], value) if is_call(value, "array"):
                self._array(name, value)
            case ast.Assign(targets, value):
                self._assignment(targets, value)
            case ast.AugAssign(target, operator, value):
                self._operator(node, operator)
                self._number(value)
                self._target(target)
            case ast.For() | ast.While():
                self._loop(node)
            case ast.Break() if self._in_round:
                raise error_at(node, "Processors run at once, so none can `break`. Use `if`.")
            case ast.Break():
                if not self._loops:
                    raise error_at(node, "`break` belongs inside a `while` or a `for`.")
            case ast.With():
                self._step(node)
            case ast.Expr(value):
                self._number(value)
                raise error_at(node, "This value goes nowhere. Assign it with one `=`.")
            case _:
                raise error_at(node, advice.for_form(node))

    def _assignment(self, targets: list[ast.expr], value: ast.expr) -> None:
        for part in parts(value):
            if isinstance(part, ast.Name) and self._names.is_array(part.id) and not self._in_round:
                raise error_at(
                    part,
                    f"`{part.id}` is a whole array, and is not copied or swapped in one step. "
                    f"Make another by `{advice.ARRAY}`, and copy the cells in a round.",
                )
            self._number(part)
        for target in targets:
            if isinstance(target, ast.Tuple) != isinstance(value, ast.Tuple) or not (
                0 < len(parts(target)) == len(parts(value))
            ):
                raise error_at(target, "Give each name one number: `x, y = 1, 2`.")
            for part in parts(target):
                self._target(part)

    def _target(self, node: ast.expr) -> None:
        if isinstance(node, ast.Name):
            self._names.check_target(node)
            return
        self._number(node)
        if not self._in_round:
            raise error_at(
                node,
                f"Only processors write to cells. Put this in a round: `{advice.ROUND}`, or "
                "`for i in parallel(1):` for one cell. A new array can start with `fill=`.",
            )

    def _array(self, name: ast.Name, call: ast.Call) -> None:
        if self._in_round:
            raise error_at(call, "The host makes the arrays. Move this line above the round.")
        keywords = [keyword.arg for keyword in call.keywords]
        if not 1 <= len(call.args) <= MAX_AXES or keywords not in ([], ["fill"]):
            raise error_at(
                call,
                f"`array` takes 1 to {MAX_AXES} sizes, and perhaps a first value for all cells: "
                "`array(1)`, `array(n, n, fill=NONE)`.",
            )
        self._names.check_new_array(name, len(call.args))
        self._numbers(*call.args, *(keyword.value for keyword in call.keywords))

    def _step(self, node: ast.With) -> None:
        match node.items:
            case [ast.withitem(ast.Call(ast.Name("step"), [ast.Constant(str(name))], []), None)]:
                if self._in_round:
                    raise error_at(node, "A step names whole rounds. Put it around the round.")
                if not (name.strip() and name.isprintable() and len(name) <= MAX_NAME):
                    raise error_at(node, f"A step's name has 1 to {MAX_NAME} plain characters.")
                self.block(node.body)
            case _:
                raise error_at(node, 'The only `with` is `with step("name"):`.')

    def _loop(self, node: ast.For | ast.While) -> None:
        if self._in_round:
            raise error_at(node, _NO_LOOP)
        if node.orelse:
            raise error_at(node.orelse[0], "A loop has no `else`. Is it indented like its `if`?")
        if isinstance(node, ast.While):
            self._number(node.test)
            self._repeated(node.body, "")
        elif is_call(node.iter, "parallel"):
            self._round(node, node.iter)
        elif is_call(node.iter, "range"):
            if node.iter.keywords or not 1 <= len(node.iter.args) <= 3:
                raise error_at(node.iter, "Write `range(stop)` or `range(start, stop, step)`.")
            if not isinstance(node.target, ast.Name):
                raise error_at(node.target, "`range` counts with one name: `for k in range(n):`.")
            self._numbers(*node.iter.args)
            self._names.check_target(node.target)
            self._repeated(node.body, node.target.id)
        else:
            raise error_at(
                node.iter,
                f"A loop is a round, `{advice.ROUND}`, or the host's, `for k in range(n):`. To "
                "count down, write `range(n - 1, -1, -1)`.",
            )

    def _repeated(self, body: list[ast.stmt], counter: str) -> None:
        self._loops += 1
        self._names.counting.append(counter)
        self.block(body)
        self._names.counting.pop()
        self._loops -= 1

    def _round(self, node: ast.For, call: ast.Call) -> None:
        indices = parts(node.target)
        names = {index.id for index in indices if isinstance(index, ast.Name)}
        if call.keywords or not 1 <= len(names) == len(indices) == len(call.args) <= MAX_AXES:
            raise error_at(
                node,
                f"`parallel` takes 1 to {MAX_AXES} sizes, with a name for each: `{advice.ROUND}` "
                "or `for i, j in parallel(n, n):`. They count from 0, and `if` leaves some out.",
            )
        if any(is_call(size, "range") for size in call.args):
            raise error_at(call, f"`parallel` takes the size itself: `{advice.ROUND}`.")
        self._numbers(*call.args)
        self._names.own = own_names(node)
        for index in indices:
            self._target(index)
        self.block(node.body)
        self._names.own = None
        updated = [each.target for each in in_order(node) if isinstance(each, ast.AugAssign)]
        accesses = cells_in(node) + [cell for cell in updated if isinstance(cell, ast.Subscript)]
        if (count := len(accesses) - len(cells_in(call))) > MAX_ACCESSES:
            raise limit_error(
                "accesses",
                f"a round may have {MAX_ACCESSES} reads and writes of cells, in all its branches "
                f"together, and this one has {count}. Read a cell once, as in `x = a[i]`, or "
                "split the round in two.",
                node,
            )

    def _numbers(self, *nodes: ast.expr) -> None:
        for node in nodes:
            self._number(node)

    def _number(self, node: ast.expr) -> None:
        match node:
            case ast.Constant(int(value)):
                if value > LARGEST:
                    raise too_large(node)
            case ast.Constant(value):
                raise error_at(node, advice.for_constant(value))
            case ast.Name():
                self._names.check_number(node)
            case ast.Subscript():
                self._names.check_cell(node)
                self._numbers(*parts(node.slice))
            case ast.UnaryOp(operand=operand):
                self._number(operand)
            case ast.BinOp(left, operator, right):
                self._operator(node, operator)
                self._numbers(left, right)
            case ast.BoolOp(values=values):
                self._numbers(*values)
            case ast.Compare(left, operators, others):
                for comparison in operators:
                    self._operator(node, comparison)
                self._numbers(left, *others)
            case ast.IfExp(test, body, orelse):
                self._numbers(body, test, orelse)
            case ast.Call(ast.Name("log2"), [only], []):
                self._number(only)
            case ast.Call(ast.Name("min" | "max"), [_, _, *_] as operands, []):
                self._numbers(*operands)
            case ast.Call(ast.Name(name)) if self._names.is_array(name) and name != "answer":
                raise error_at(node, f"A cell has square brackets: `{name}[i]`.")
            case ast.Call(ast.Name(name)):
                known = f"The functions are {', '.join(FUNCTIONS)}."
                raise error_at(node, advice.for_name(name, advice.WORDS, known))
            case ast.Call(function):
                self._number(function)
                raise error_at(node, f"`{quoted(function)}` is a number. To multiply, write `*`.")
            case _:
                raise error_at(node, advice.for_form(node))

    def _operator(self, node: Node, operator: ast.operator | ast.cmpop) -> None:
        if type(operator) not in OPERATORS and type(operator) not in COMPARISONS:
            raise error_at(node, advice.for_form(operator))
