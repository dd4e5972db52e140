"""PDF and PowerPoint: a page or a slide for each frame."""

import io
from collections.abc import Generator
from pathlib import Path

from pypdf import PdfWriter

from ..reel import Reel
from ..rendering import pdfs, pngs
from ..svg import Slides
from ..svg.pen import plain

SLIDE_SIDE = 12_192_000  # the longer side, in PowerPoint's units: 13⅓ inches
SHORTEST_SIDE = 914_400  # that PowerPoint accepts


def write_pdf(reel: Reel, path: Path) -> Generator[None, None, None]:
    """Vector pages, with a bookmark where each procedure starts."""
    slides, document, rounds = Slides(reel), PdfWriter(), list[int]()
    for data, batch in pdfs(
        ((slides.svg(scene), scene.round) for scene in reel.scenes()), reel.choices.size
    ):
        document.append(io.BytesIO(data))
        rounds += batch
        yield from (None for _ in batch)
    procedures = [reel.procedures[k] for k in rounds]
    for procedure in dict.fromkeys(procedures):
        document.add_outline_item(
            title=reel.lesson.outline.procedures[procedure].name,
            page_number=procedures.index(procedure),
        )
    document.add_metadata({"/Title": plain(slides.title), "/Producer": "pramviz"})
    document.write(path)


def write_pptx(reel: Reel, path: Path) -> Generator[None, None, None]:
    from pptx import Presentation  # an extra
    from pptx.util import Emu

    slides, deck, size = Slides(reel), Presentation(), reel.choices.size
    width, height = (Emu(SLIDE_SIDE * side // max(size)) for side in size)
    deck.slide_width, deck.slide_height = (
        Emu(max(side, SHORTEST_SIDE)) for side in (width, height)
    )
    deck.core_properties.title, deck.core_properties.last_modified_by = (
        plain(slides.title)[:255],
        "pramviz",
    )
    pictures = ((slides.svg(scene), (scene.narration, scene.detail)) for scene in reel.scenes())
    for png, (narration, detail) in pngs(pictures, size):
        slide = deck.slides.add_slide(deck.slide_layouts.get_by_name("Blank"))
        picture = slide.shapes.add_picture(io.BytesIO(png), Emu(0), Emu(0), width, height)
        picture.element.nvPicPr.cNvPr.set("descr", plain(narration))  # for screen readers
        slide.notes_slide.notes_text_frame.text = f"{plain(narration)}\n{plain(detail)}"
        yield
    deck.save(str(path))
