"""Remove the prompts that come along when a graph is copied from a console or a notebook."""

import re

_COMMAND = re.compile(
    r"[ \t]*+(?:sage:|>>>?|In ?\[[\d ]*+\]:=?|(?:julia|gap|octave:\d++|R)?>)(?: |$)"
)
_CONTINUED = re.compile(r"[ \t]*+(?:\.{3,4}:?|\+)(?: |$)")
_OUTPUT = re.compile(r"^[ \t]*+(?:Out ?\[\d++\](?://\w++)?[:=]|ans =)", re.MULTILINE)
_ANY_COMMAND = re.compile(f"^{_COMMAND.pattern}", re.MULTILINE)
_PRINTED = re.compile(r"^(?:##|#>)(?: |$)", re.MULTILINE)  # as R Markdown marks its output
_UNPRINTED = re.compile(r"^(?!##|#>)[ \t]*+\S", re.MULTILINE)
# The sample input of a programming contest.
_SAMPLE = re.compile(
    r"(?is)\s*+(?:sample |example )?input(?: ?#?\d++)?:?[ \t]*+\n(\s*+\d++\s.*?)"
    r"(?:\n(?:sample |example |expected )?output\b|\Z)"
)


def without_prompts(text: str) -> tuple[str, list[str]]:
    """Return the output, or else the commands, and any notes. Lines keep their numbers."""
    if _PRINTED.search(text[:200]) and not _UNPRINTED.search(text):
        text = _PRINTED.sub("", text)
    if "Out" in text or "ans =" in text:
        text = _OUTPUT.sub(lambda prompt: " " * len(prompt[0]), text)
    if sample := _SAMPLE.match(text):
        return "\n" * text.count("\n", 0, sample.start(1)) + sample[1], ["Read only the input."]
    if not _ANY_COMMAND.match(text.lstrip()):
        return text, []
    commands: dict[int, str] = {}
    lines, depth = text.split("\n"), 0
    for k, line in enumerate(lines):
        prompt = _COMMAND.match(line) or (
            k - 1 in commands and depth > 0 and _CONTINUED.match(line)
        )
        if prompt or depth > 0:
            commands[k] = line[prompt.end() :] if prompt else line
            depth += sum(map(line.count, "([{")) - sum(map(line.count, ")]}"))
    if text.lstrip().startswith("sage:") and not re.search("[(=]", "".join(commands.values())):
        return text, []  # it lists the neighbours of a vertex named "sage"
    output = "\n".join("" if k in commands else line for k, line in enumerate(lines))
    is_summary = any(map(_holds_edges, commands.values())) and not _holds_edges(output)
    if output.strip() and not (is_summary and len(output.strip().splitlines()) == 1):
        return output, ["Read the output, and skipped the commands."]
    notes = ["Read the commands, and skipped the output."] if output.strip() else []
    return "\n".join(commands.get(k, "") for k in range(len(lines))), notes


def _holds_edges(text: str) -> bool:
    return bool(re.search(r"[\[{]\s*+[(\[{]|<->|\{[^{}:]{1,50}+:", text))
