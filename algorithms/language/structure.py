"""Split a program into its docstring, `takes`, `model`, its body and `answer`."""

import ast
from dataclasses import dataclass

from ..pram import Model
from ..pram.models import PARALLEL_MODELS
from .errors import ProgramError, error_at
from .inputs import TAKES
from .syntax import is_call

MODELS = {model.value.lower(): model for model in PARALLEL_MODELS}


@dataclass(frozen=True)
class Structure:
    about: str
    takes: str
    model: Model
    body: list[ast.stmt]
    answer: ast.Call | None


def structure_of(tree: ast.Module) -> Structure:
    about = ast.get_docstring(tree)
    body = tree.body[about is not None :]
    takes, model = _declared(body, "takes", [*TAKES]), _declared(body, "model", [*MODELS])
    if takes is None:
        message = 'Say first what the input is: `takes("values")`, `takes("list")` or '
        raise ProgramError(message + '`takes("graph")`.', 1)
    answer = None
    if body and isinstance(last := body[-1], ast.Expr) and is_call(last.value, "answer"):
        body, answer = body[:-1], last.value
    about = "".join(c if c.isprintable() or c == "\n" else " " for c in about or "")
    return Structure(about.strip(), takes, MODELS[model or "crew"], body, answer)


def _declared(body: list[ast.stmt], word: str, choices: list[str]) -> str | None:
    """Take the first line `word("choice")` out of the body."""
    for statement in body:
        if isinstance(statement, ast.Expr) and is_call(statement.value, word):
            body.remove(statement)
            match statement.value:
                case ast.Call(args=[ast.Constant(str(text))], keywords=[]) if (
                    text.lower() in choices
                ):
                    return text.lower()
            listed = ", ".join(f'`{word}("{choice}")`' for choice in choices)
            raise error_at(statement, f"Write one of: {listed}.")
    return None
