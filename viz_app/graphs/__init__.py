"""Getting a graph: from a sample, a link, a generator, a file or pasted text."""

from .document import Document
from .links import to_link
from .reading import FORMATS, MAX_BYTES, TOO_LARGE, read_bytes, read_text
from .samples import samples
from .sources import open_anywhere, open_in_page

__all__ = [
    "FORMATS",
    "MAX_BYTES",
    "TOO_LARGE",
    "Document",
    "open_anywhere",
    "open_in_page",
    "read_bytes",
    "read_text",
    "samples",
    "to_link",
]
