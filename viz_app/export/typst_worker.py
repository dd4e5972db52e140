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
        compiler.compile((page + "#pagebreak()".join(images)).encode(), folder / "pages.pdf")
        return
    for file, image in zip(files, images, strict=True):
        compiler.compile((page + image).encode(), file.with_suffix(".png"), "png", ppi=72)


if __name__ == "__main__":
    main(Path(sys.argv[1]), *sys.argv[2:])
