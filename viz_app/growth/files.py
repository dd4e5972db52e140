"""A study as the bytes of a file."""

import json
from collections.abc import Callable

from algorithms import InputError

from ..export.rendering import pdfs, pngs, require_typst
from ..words import shortened
from .figure import for_file
from .offline import offline_page
from .records import to_csv, to_dict
from .study import Study

Writer = Callable[[Study, str], bytes]  # takes a study and a theme


def _png(study: Study, theme: str) -> bytes:
    svg, width, height = for_file(study, theme)
    [(data, _)] = pngs([(svg, None)], (width * 3 // 2, height * 3 // 2))
    return data


def _pdf(study: Study, theme: str) -> bytes:
    svg, width, height = for_file(study, theme)
    [(data, _)] = pdfs([(svg, None)], (width, height))
    return data


WRITERS: dict[str, Writer] = {
    "html": lambda study, theme: offline_page(study, theme).encode(),
    "png": _png,
    "svg": lambda study, theme: for_file(study, theme, with_font=True).svg.encode(),
    "pdf": _pdf,
    "csv": lambda study, _: to_csv(study).encode(),
    "json": lambda study, _: json.dumps(to_dict(study), indent=2).encode() + b"\n",
}


def writer_for(suffix: str) -> Writer:
    if suffix not in WRITERS:
        known = ", ".join(f".{name}" for name in WRITERS)
        found = repr(shortened(f".{suffix}", 20)) if suffix else "a name without a suffix"
        raise InputError(f"Growth is saved as one of {known}, not as {found}.")
    if suffix in ("png", "pdf"):
        require_typst(f"A .{suffix} file", "HTML, SVG, CSV and JSON")
    return WRITERS[suffix]
