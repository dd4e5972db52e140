"""Join JavaScript modules into one script, for HTML files that work without a server."""

import re
from pathlib import Path

_IMPORT = re.compile(r'^(?:import|export) [^;]* from "(.+)";$', re.MULTILINE)


def inlined(path: Path) -> str:
    """Return a module's text, with each module that it needs in place of that one's first import.

    The modules then share one scope, so their top-level names must differ.
    """
    included: set[Path] = set()

    def text_of(module: Path) -> str:
        if module in included:
            return ""
        included.add(module)
        text = module.read_text(encoding="utf-8")
        return _IMPORT.sub(lambda found: text_of((module.parent / found[1]).resolve()), text)

    return text_of(path.resolve())
