"""Run as a script: draw the SVG files of a folder as PNG files, or as the pages of one PDF.

typst keeps what it has drawn in memory, so each batch gets a process of its own.
"""

import sys
from pathlib import Path

import typst


def main(folder: Path, format: str, width: str, height: str, *fonts: str) -> None:
    compiler = typst.Compiler(root=folder, font_paths=list(fonts), ignore_system_fonts=True)
    page = f"#set page(width: {width}pt, height: {height}pt, margin: 0pt)\n"
    files = sorted(folder.glob("*.svg"))
    images = [f'#image("/{file.name}", width: 100%)' for file in files]
    if format == "pdf":
        source = folder / "pages.typ"
        source.write_text(page + "#pagebreak()".join(images))
        compiler.compile(source, output=folder / "pages.pdf")
        return
    for file, image in zip(files, images, strict=True):
        source = file.with_suffix(".typ")
        source.write_text(page + image)
        compiler.compile(source, output=file.with_suffix(".png"), format="png", ppi=72)


if __name__ == "__main__":
    main(Path(sys.argv[1]), *sys.argv[2:])
