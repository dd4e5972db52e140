"""The messages that fill in the Classes dialog."""

from collections.abc import Mapping
from typing import Any

import algorithms
from algorithms.running import SETTINGS

from ..graphs import open_in_page
from ..jobs.job import Job, Messages
from ..lessons import graph_classes, lesson_for
from . import estimates
from .request import Request


def classes_job(request: Request) -> Job:
    query = request.values
    word = query.get("graph", "")
    settings = {name: query[name] for name in SETTINGS if name in query}
    return Job(_class_messages, (word, settings, request.max_vertices), estimates.of_run(word))


def _class_messages(word: str, options: Mapping[str, str], max_vertices: int) -> Messages:
    """Run each deciding algorithm once, in the chosen form, and send each answer as it comes."""
    document, classes = open_in_page(word), graph_classes()
    for algorithm in dict(classes):
        setting: Mapping[str, Any] = lesson_for(algorithm, options).setting
        rounds = algorithms.steps(algorithm, document.graph, max_vertices=max_vertices, **setting)
        try:
            while True:
                yield {"progress": f"Running {algorithm}, round {next(rounds).round:,}"}
        except StopIteration as end:
            run = end.value
        for row, (decider, c) in enumerate(classes):
            if decider == algorithm:
                answer = {
                    "query": {"algorithm": algorithm, **setting, **c.options},
                    "round": run.cost.rounds,
                    "yes": c.holds(run.result),
                }
                yield {"progress": f"Ran {algorithm}", "piece": {"row": row, **answer}}
    yield {"done": True}
