"""The help for newcomers: the welcome, the tour of the screen, and the Help dialog."""

from collections.abc import Iterable

from dash import html
from dash.development.base_component import Component

from ...lessons import LESSONS, Lesson
from ...lessons.settings import WORDINGS
from ...scene.scene import Term
from ...teaching.glossary import GLOSSARY
from .parts import attributes, dialog

PRAM = (
    "A PRAM is a machine whose processors share one memory and work in lockstep. In a round, each "
    "of them makes a few reads and writes. Its time is the number of rounds, and its work is the "
    "processors of all rounds, added up."
)
_TOUR = (  # the id of what each stop is about, and its text
    ("counters", f"{PRAM} These counters are measured on such a machine."),
    (
        "pseudocode",
        "This is the algorithm, in the paper's steps. A step can take many rounds. Click a line "
        "to go there.",
    ),
    (
        "main",
        "The input, and beside it what the algorithm builds. Hover over anything to find it in "
        "the other pictures.",
    ),
    (
        "memory",
        "All processors of the round, the memory that they touched, and the code that they ran. "
        "Click a processor or a cell to inspect it.",
    ),
    (
        "story",
        "What just happened, why that is right, and why it is fast. "
        "Hover over a dotted word for its meaning.",
    ),
    (
        "transport",
        "→ goes on by a step, and Shift+→ by a round. The timeline shows the processors of each "
        "round; drag along it.",
    ),
    (
        "open-machine",
        "Question the machine: follow one processor, try a weaker model, or share the work among "
        "a few real processors.",
    ),
    (
        "open-help",
        "Help lists the algorithms in a good order to learn them. Edit changes the input, and "
        "Predict asks you what comes next.",
    ),
)
_TOUR_ON_PHONE = {  # the texts that differ where there are tabs, and perhaps no mouse or keys
    "main": "Picture 1 shows the input, and Picture 2 what the algorithm builds. A dot on a tab "
    "means that the step has changed its picture.",
    "memory": "Inside shows all processors of the round, the memory that they touched, and the "
    "code that they ran. A wide table scrolls sideways.",
    "story": "This says what just happened, why that is right, and why it is fast. "
    "Tap a dotted word for its meaning.",
    "transport": "A double arrow moves by a step, as a swipe on the picture does, and a single "
    "arrow by a round. The timeline shows the processors of each round; drag along it.",
}


def grouped() -> dict[str, list[type[Lesson]]]:
    """Return the lessons by group, in the suggested order of learning."""
    groups: dict[str, list[type[Lesson]]] = {}
    for lesson in sorted(
        LESSONS.values(), key=lambda lesson: (lesson.group != "Primitives", lesson.rank)
    ):
        groups.setdefault(lesson.group, []).append(lesson)
    return groups


def algorithm_menu() -> Component:
    groups = [
        html.Optgroup(
            [html.Option(lesson.title, value=lesson.algorithm) for lesson in lessons], label=name
        )
        for name, lessons in grouped().items()
    ]
    own = html.Option("Write a program", value="program")
    groups.insert(0, html.Optgroup(own, label="Examples and exercises"))
    return html.Select(groups, id="algorithm", **attributes(aria_label="Algorithm"))


def welcome() -> Component:
    buttons = [
        html.Button("Take the tour", id="welcome-tour", className="primary"),
        html.Button("No, thanks", id="welcome-close"),
    ]
    return html.Div(
        [html.P("New to the PRAM, or to this screen?"), *buttons], id="welcome", hidden=True
    )


def tour() -> Component:
    def stop(id: str, text: str) -> Component:
        versions = [
            html.Span(text, className="off-phone"),
            html.Span(_TOUR_ON_PHONE.get(id, text), className="on-phone"),
        ]
        return html.P(versions, hidden=True, **attributes(data_about=id))

    stops = [stop(id, text) for id, text in _TOUR]
    buttons = [
        html.Button("End the tour", id="tour-close"),
        html.Button("Next", id="tour-next", className="primary"),
    ]
    return html.Aside(
        [
            html.Div(stops, **attributes(aria_live="polite")),
            html.Footer([html.Span(id="tour-count"), *buttons]),
        ],
        id="tour",
        hidden=True,
        **attributes(aria_label="Tour"),
    )


def help_dialog(keys: list[tuple[str, str]]) -> Component:
    def fold(title: str, *parts: Component) -> Component:
        return html.Details([html.Summary(title), *parts])

    def entry(lesson: type[Lesson]) -> Component:
        link = html.A(lesson.title, href=f"?algorithm={lesson.algorithm}")
        return html.Li([link, f". {lesson.problem} ", html.Cite(lesson.paper)])

    def glossary(terms: Iterable[Term]) -> Component:
        ordered = sorted(terms, key=lambda term: term.name.lower())
        return html.Ul([html.Li([html.B(term.name), f": {term.meaning}"]) for term in ordered])

    own_terms = (
        part
        for lessons in grouped().values()
        for lesson in lessons
        if (terms := set(lesson.terms) - set(GLOSSARY))
        for part in (html.H4(lesson.title), glossary(terms))
    )
    return dialog(
        "help",
        "Help",
        html.P(
            f"{PRAM} Every counter here is measured on such a machine. What is marked “off the "
            "clock”, such as a witness, is found afterwards in the ordinary way, and is not "
            "counted."
        ),
        html.P(
            [
                html.Button("Take the tour of the screen", id="help-tour"),
                " ",
                html.Button("Write a program", id="help-program"),
            ]
        ),
        html.H3("The algorithms, in a good order to learn them"),
        *(
            fold(name, html.Ol([entry(lesson) for lesson in lessons]))
            for name, lessons in grouped().items()
        ),
        html.H3("To look up"),
        fold(
            "Several ways to the same result",
            html.P(
                "Where an algorithm has several forms, a menu beside its name switches between "
                "them, and stays on the step."
            ),
            *(
                html.P([html.B(label), f": {about} In Growth, “{contest}” compares their costs."])
                for label, about, contest in WORDINGS.values()
            ),
        ),
        fold(
            "Programs of your own",
            html.P(
                "“Write a program”, first in the menu of algorithms, opens an editor. Its examples "
                "teach the language: Python's syntax, with “for i in parallel(n):” for a round. "
                "Ctrl+Enter runs the text, and Esc leaves it. In an exercise, Check judges the "
                "answers, the model, the rounds and the work. This browser keeps your drafts."
            ),
        ),
        fold(
            "Keys and the mouse",
            html.Table(
                html.Tbody(
                    [html.Tr([html.Th(html.Kbd(key)), html.Td(label)]) for key, label in keys]
                )
            ),
            html.P(
                "Click a line of the outline, or drag along the timeline, to go there. Hover "
                "over a vertex, an edge or a cell to light it up in the other panels. Drag "
                "vertices to move them, scroll to zoom, and double-click a picture to reset it."
            ),
        ),
        fold("Terms", glossary(GLOSSARY), *own_terms),
    )
