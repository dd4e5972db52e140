"""The names that programs are written against: signatures, flags, phases and routes."""

import inspect
import operator
import re
from enum import Enum

import algorithms
import viz_app
from algorithms import pram
from tests.released.observing import server
from viz_app import cli
from viz_app.export import export

OPERATORS = {"__len__", *(f"__{r}{name}__" for name in operator.__all__ for r in ("", "r"))}
OPERATORS |= {"__and__", "__rand__", "__or__", "__ror__"}


def public():
    """The names that docs/developers/python.md calls public."""
    modules = (algorithms, pram)
    named = {f"{m.__name__}.{name}": getattr(m, name) for m in modules for name in m.__all__}
    return named | {"viz_app.export.export": export, "viz_app.show": viz_app.show}


def signatures():
    """Each public name and attribute: a list of parameters, or a word for what else it is."""
    found, instances = {}, _instances()
    for name, thing in public().items():
        found[name] = _described(thing)
        if not inspect.isclass(thing):
            continue
        for other, base in {**public(), "ValueError": ValueError, "TypeError": TypeError}.items():
            if inspect.isclass(base) and base is not thing and issubclass(thing, base):
                found[f"{name} < {other}"] = "subclass"
        for attribute in _attributes(thing, instances.get(thing)):
            found[f"{name}.{attribute}"] = _described(getattr(thing, attribute, None), thing)
    return found


def _instances():
    """Of the classes whose attributes only an instance has."""
    machine, seen = pram.Pram("erew"), []
    cell = machine.allocate("cell")
    try:
        machine.round(2, lambda p: (seen.append(p), p.write(cell, (), p.id)))
    except pram.Conflict as conflict:
        seen.append(conflict)
    return {type(thing): thing for thing in [machine, *seen]}


def _attributes(kind, instance):
    names = {*getattr(instance, "__dict__", ()), *getattr(kind, "__members__", ())}
    for base in kind.__mro__:
        if base.__module__.startswith("algorithms"):
            names |= {*vars(base), *inspect.get_annotations(base)}
    return sorted(name for name in names if name[0] != "_" or name in OPERATORS)


def _described(thing, owner=None):
    if isinstance(thing, Enum):
        return repr(thing.value)
    if inspect.isclass(thing):
        has_own = inspect.isfunction(thing.__init__) or issubclass(thing, tuple)
        return _parameters(thing) if has_own and not issubclass(thing, Enum) else "class"
    if inspect.isfunction(thing) or inspect.ismethod(thing):
        is_operator = thing.__name__.startswith("_") or "<locals>" in thing.__qualname__
        return "method" if is_operator else _parameters(thing)
    return repr(thing) if isinstance(thing, int) and not owner else "attribute"


def _parameters(function):
    """Such as `["graph", "model=None", "keyword max_vertices=256", "**"]`."""
    words = []
    for p in inspect.signature(function).parameters.values():
        word = p.name if p.default is p.empty else f"{p.name}={p.default!r}"
        marked = {p.KEYWORD_ONLY: f"keyword {word}", p.POSITIONAL_ONLY: f"positional {word}"}
        words.append({**marked, p.VAR_POSITIONAL: "*", p.VAR_KEYWORD: "**"}.get(p.kind, word))
    return words


def flags():
    """Of each command: its options by each spelling, and its arguments by their places."""
    found = {}
    for command in (cli.pramviz, *cli.pramviz.commands.values()):
        found[command.name] = entries = {}
        for place, parameter in enumerate(p for p in command.params if p.opts[0][0] != "-"):
            entries[f"argument {place + 1}"] = _flag(parameter)
        for parameter in command.params:
            entries |= {name: _flag(parameter) for name in parameter.opts if name[0] == "-"}
    return found


def _flag(parameter):
    info = parameter.to_info_dict()
    kept = {key: info.get(key) for key in ("required", "nargs", "multiple", "is_flag", "default")}
    kept["choices"] = list(info["type"].get("choices", ()))
    return {key: value for key, value in kept.items() if value}


class _Begun(Exception):
    pass


def refusal_of_phase(algorithm, sample, phase, path):
    """Why an export does not begin, or None if it does."""

    def cancel(done, total):
        raise _Begun

    try:
        export(algorithm, sample, path, phase=phase, progress=cancel)
    except algorithms.InputError as error:
        return str(error)
    except _Begun:
        return None


def routes():
    """Without those that Dash and Flask add for themselves."""
    ours = re.compile(r"/$|/_player/|/assets/")
    rules = (rule for rule in server().url_map.iter_rules() if ours.match(rule.rule))
    return sorted(f"{m} {rule}" for rule in rules for m in rule.methods & {"GET", "POST"})
