"""For each piece of Python that the language lacks, what to write in its place."""

import ast
import re
from collections.abc import Iterable
from difflib import get_close_matches

ROUND = "for i in parallel(n):"
ARRAY = "b = array(n, fill=0)"

_FUNCTIONS = "There are no functions of your own. Write the statements where they are needed, "
_FUNCTIONS += 'and name them by `with step("name"):`.'
_LISTS = f"There are no lists, sets or dictionaries. Make an array by `{ARRAY}`, and fill it in "
_LISTS += "a round."
_PRINT = "Nothing is printed. The player shows memory after each round, and `answer(a)` gives "
_PRINT += "the result."
_WHOLE = "All numbers are whole. `x // y` rounds down, and `(x + y - 1) // y` rounds up."
_ERRORS = "A program cannot raise or catch errors. Test with `if`."
_SCOPE = "Names need no declaration. What processors share goes into an array."
_COMBINE = "One step cannot take in a whole array. Combine the cells in rounds, two at a time."

_FORMS: dict[tuple[type[ast.AST], ...], str] = {
    (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda): _FUNCTIONS,
    (ast.ClassDef,): "There are no classes. Make an array for each field.",
    (ast.Return, ast.Yield, ast.YieldFrom): "End the program with `answer(a)` to give its result.",
    (ast.Import, ast.ImportFrom): "Nothing is imported. `log2`, `min` and `max` are always there.",
    (ast.List, ast.Set, ast.Dict, ast.ListComp, ast.SetComp, ast.DictComp): _LISTS,
    (ast.GeneratorExp,): _COMBINE,
    (ast.Tuple, ast.Starred): "One number belongs here. For two, write `x, y = 1, 2`.",
    (ast.Attribute,): "Nothing has attributes or methods. Write `a[i]` for a cell, `n` for the "
    "size, and `log2(x)` without a module.",
    (ast.Slice,): f"There are no slices. Give each cell a processor: `{ROUND}`.",
    (ast.Continue,): "There is no `continue`. Put the rest of the loop under an `if`.",
    (ast.Try, ast.TryStar, ast.Raise, ast.Assert): _ERRORS,
    (ast.Global, ast.Nonlocal): _SCOPE,
    (ast.Delete,): "Nothing needs to be deleted. To clear a cell, write 0 or NONE to it.",
    (ast.AnnAssign,): "Names have no types. Write `x = 0`.",
    (ast.NamedExpr,): "Assign on a line of its own: `x = ...`.",
    (ast.Match,): "There is no `match`. Write `if`, `elif` and `else`.",
    (ast.AsyncFor, ast.AsyncWith, ast.Await): f"Processors run at once by `{ROUND}`.",
    (ast.Div,): "`/` gives fractions, and all numbers here are whole. Write `//`.",
    (ast.MatMult,): "There is no `@`. Multiply matrices in rounds, on `parallel(n, n, n)`.",
    (ast.Is, ast.IsNot): "Compare with `==` or `!=`, as in `x != NONE`.",
    (
        ast.In,
        ast.NotIn,
    ): "There is no test `in`. Compare, as in `0 <= x < n` or `x == 1 or x == 2`.",
}

_NAMES = {
    ("print",): _PRINT,
    ("len",): "There is no `len`. The input has the size `n`, and a graph has `2 * m` arcs.",
    ("sum", "any", "all", "sorted", "reversed"): _COMBINE,
    ("list", "set", "dict", "tuple", "zeros"): _LISTS,
    ("int", "float", "round", "ceil", "floor", "divmod"): _WHOLE,
    ("abs",): "There is no `abs`. Write `max(x, -x)`.",
    ("pow",): "There is no `pow`. Write `x**y`.",
    ("bool",): "There is no `bool`. Write `x != 0`.",
    ("log", "lg"): "Write `log2(x)`, which rounds up.",
    ("sqrt", "isqrt"): "There are no roots. `2 ** (log2(n) // 2)` is near the square root of n.",
    ("enumerate", "zip"): f"Loop over positions, as in `{ROUND}`, and read `a[i]`.",
    ("input", "open"): 'The input comes from `takes("values")`, "list" or "graph".',
    ("inf", "infinity", "Infinity", "INF"): "Write `INFINITY`.",
    ("none", "null", "nil", "NULL", "NIL"): "Write `NONE`.",
    ("true", "false"): "Write `True` or `False`, which are 1 and 0.",
}

_PLACES = {  # advice for the language's own words when they stand in the wrong place
    "takes": '`takes("values")` stands once, on a line of its own and not indented.',
    "model": '`model("erew")` stands once, on a line of its own and not indented.',
    "answer": "`answer(a)` stands once, as the last line and not indented. To leave a loop early, "
    "write `break`.",
    "array": f"An array gets a name of its own, outside any round: `{ARRAY}`.",
    "parallel": f"`parallel` belongs in a loop's first line: `{ROUND}`.",
    "range": "`range` belongs in a loop's first line: `for k in range(n):`.",
    "step": 'A step is a block of the host: `with step("name"):`.',
    "log2": "`log2` takes one number: `log2(n)`.",
    "min": "`min` takes two or more numbers: `min(x, y)`. " + _COMBINE,
    "max": "`max` takes two or more numbers: `max(x, y)`. " + _COMBINE,
}
WORDS = frozenset(_PLACES)


def for_form(node: ast.AST) -> str:
    known = (words for forms, words in _FORMS.items() if isinstance(node, forms))
    return next(known, "A program has only assignments, `if`, `for`, `while` and `with step`.")


def for_constant(value: object) -> str:
    if value is None:
        return "Write `NONE`, which is the number -1."
    if value is ...:
        return "Something is still to be filled in for `...`. An empty block is written `pass`."
    if isinstance(value, float | complex):
        return f"{_WHOLE} For a large number there is `INFINITY`."
    return "Cells and names hold whole numbers, not text. A comment starts with `#`."


def for_name(name: str, known: Iterable[str], otherwise: str) -> str:
    """Return advice on a name that has no meaning where it stands."""
    for words in (_PLACES.get(name), *(_NAMES[names] for names in _NAMES if name in names)):
        if words:
            return words
    spelt = {each.lower(): each for each in sorted(known)}
    for close in get_close_matches(name.lower(), spelt, 1):
        return f"`{name}` is not known. Did you mean `{spelt[close]}`?"
    return f"`{name}` is not known. {otherwise}"


def for_syntax(complaint: str, line: str) -> str:
    """Return Python's complaint, with a hint if the line looks like another language."""
    hints = {
        r"\b(pardo|in parallel\b(?! *\()|forall|for all|for each)": f"A round is `{ROUND}`.",
        r"&&|\|\||!(?!=)": "Write `and`, `or` and `not`.",
        r"\+\+|--": "Write `x += 1` or `x -= 1`.",
        r":=|←": "Assign with `=`.",
        r"[−–×·“”‘’]": 'Type the plain sign from the keyboard: `-`, `*` or `"`.',
        r"≤|≥|≠|<>": "Compare with `<=`, `>=` and `!=`.",
        r"\belse +if\b": "Write `elif`.",
        r"\b(then|do)\b|\{ *$": "A block starts with `:` and is indented.",
        r"^\s*(//|/\*)": "A comment starts with `#`.",
        r"\b\d+[a-z(]": "A product needs its sign, as in `2 * m`.",
        r"^\s*print\b": _PRINT,
    }
    code = line.partition("#")[0]
    hint = next((words for sign, words in hints.items() if re.search(sign, code)), "")
    if complaint.startswith("Missing parentheses in call to"):
        complaint = "invalid syntax"
    complaint = complaint.replace(" or ':='", "")
    complaint = complaint if complaint.endswith((".", "?")) else complaint + "."
    return f"This cannot be read: {complaint} {hint}".rstrip()
