"""PDF and PowerPoint: a page or a slide for each frame."""

import io
from collections.abc import Generator
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from PIL import Image
from pypdf import PdfWriter

from ...scene.scene import Scene
from ..frame_plan import FramePlan
from ..rendering import pdfs, pngs
from ..svg import Slides
from ..svg.pen import plain

SLIDE_SIDE = 12_192_000  # the longer side, in PowerPoint's units: 13⅓ inches
SHORTEST_SIDE = 914_400  # the shortest that PowerPoint accepts


def write_pdf(plan: FramePlan, path: Path) -> Generator[None, None, None]:
    """Write vector pages, with a bookmark where each procedure starts."""
    slides, document, rounds = Slides(plan), PdfWriter(), list[int]()
    for data, batch in pdfs(
        ((slides.svg(scene), scene.round) for scene in plan.frames()), plan.choices.size
    ):
        document.append(io.BytesIO(data))
        rounds += batch
        yield from (None for _ in batch)
    procedures = [plan.procedures[k] for k in rounds]
    for procedure in dict.fromkeys(procedures):
        document.add_outline_item(
            title=plan.lesson.outline.procedures[procedure].name,
            page_number=procedures.index(procedure),
        )
    document.add_metadata({"/Title": plain(slides.title), "/Producer": "pramviz"})
    document.write(path)


def write_pptx(plan: FramePlan, path: Path) -> Generator[None, None, None]:
    from pptx import Presentation  # an optional dependency
    from pptx.util import Emu

    slides, deck, size = Slides(plan), Presentation(), plan.choices.size
    width, height = (Emu(SLIDE_SIDE * side // max(size)) for side in size)
    _resize(deck, *(max(side, SHORTEST_SIDE) for side in (width, height)))
    _describe(deck, plain(slides.title)[:255])
    _list_notes_master(deck)
    pictures = ((slides.svg(scene), (scene.narration, _notes(scene))) for scene in plan.frames())
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for k, (png, (narration, notes)) in enumerate(pngs(pictures, size)):
            slide = deck.slides.add_slide(deck.slide_layouts.get_by_name("Blank"))
            picture = slide.shapes.add_picture(_stand_in(k), Emu(0), Emu(0), width, height)
            picture.element.nvPicPr.cNvPr.set("descr", plain(narration))  # for screen readers
            slide.notes_slide.notes_text_frame.text = notes
            name = slide.part.related_part(picture.element.blip_rId).partname.membername
            archive.writestr(name, png, ZIP_STORED)
            yield
        deck.save(rest := io.BytesIO())
        with ZipFile(rest) as parts:
            written = set(archive.namelist())
            for name in (name for name in parts.namelist() if name not in written):
                archive.writestr(name, parts.read(name))


def _resize(deck: Any, width: int, height: int) -> None:
    """Resize python-pptx's 4:3 template, including the layouts for slides that users add."""
    scales = {"x": width / deck.slide_width, "y": height / deck.slide_height}
    for template in (deck.slide_master, *deck.slide_layouts):
        for element in template.element.xpath(".//a:off | .//a:xfrm/a:ext"):
            for name, value in element.items():
                element.set(name, str(round(int(value) * scales[name[-1]])))
    deck.slide_width, deck.slide_height = width, height
    deck.element.sldSz.attrib.pop("type", None)


def _describe(deck: Any, title: str) -> None:
    """Replace the template's metadata: its author, dates, format and thumbnail."""
    about, package = deck.core_properties, deck.part.package
    about.title, about.author, about.comments, about.last_modified_by = title, "", "", "pramviz"
    about.created = about.modified = datetime.now(UTC)
    for link in list(package.iter_rels()):
        if link.reltype.endswith(("/extended-properties", "/thumbnail")):
            package.drop_rel(link.rId)


def _list_notes_master(deck: Any) -> None:
    """Register the notes master, which python-pptx creates but leaves out of the presentation."""
    from pptx.opc.constants import RELATIONSHIP_TYPE
    from pptx.oxml import parse_xml
    from pptx.oxml.ns import nsdecls

    link = deck.part.relate_to(deck.notes_master.part, RELATIONSHIP_TYPE.NOTES_MASTER)
    names = nsdecls("p", "r")
    listed = f'<p:notesMasterIdLst {names}><p:notesMasterId r:id="{link}"/></p:notesMasterIdLst>'
    deck.element.sldMasterIdLst.addnext(parse_xml(listed))


def _notes(scene: Scene) -> str:
    reasons = [f"{heading}: {text}" for heading, text in scene.reasons]
    return "\n".join(map(plain, [scene.narration, *(reasons or [scene.detail])]))


def _stand_in(k: int) -> io.BytesIO:
    """Return a unique one-pixel placeholder, since python-pptx keeps every picture in memory. The
    real frame goes straight into the file under the placeholder's name."""
    Image.new("RGB", (1, 1), k).save(file := io.BytesIO(), "png")
    return file
