"""The fonts that exports carry or are drawn with, and how wide text is in them."""

import base64
import io
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from unicodedata import east_asian_width, name

from fontTools import subset
from fontTools.ttLib import TTFont

from algorithms import InputError

from ..resources import data_folder
from ..words import listing

FAMILIES = "'DejaVu Sans', 'Noto Sans CJK JP', sans-serif"
_COMMON = frozenset([*map(chr, range(32, 127)), *"→←–−…·′×²³∞∅≈λαδĜĈîᵢⱼ“”›₀₁₂₃₄₅₆₇₈₉"])


def _dejavu(bold: bool) -> Path:
    return data_folder("assets") / "fonts" / f"DejaVuSans{'-Bold' * bold}.ttf"


def _cjk() -> Path | None:
    found = find_spec("noto_cjk_sans_jp_regular")
    return (
        Path(found.origin).with_name("NotoSansCJKjp-Regular.otf")
        if found and found.origin
        else None
    )


def folders() -> list[str]:
    return [str(path.parent) for path in (_dejavu(False), _cjk()) if path]


@cache
def _advances(path: Path) -> dict[str, float]:
    """The width of each letter that the font has, in ems."""
    with TTFont(path) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=8192)
def width(text: str, size: float, bold: bool = False) -> float:
    advances = _advances(_dejavu(bold))
    return size * sum(advances.get(letter, 1.0) for letter in text)


def _missing(text: str) -> list[str]:
    return sorted(set(text) - _advances(_dejavu(False)).keys())


def require_glyphs(text: str) -> None:
    """Refuse to draw Chinese, Japanese or Korean names as empty boxes."""
    wanted = [c for c in _missing(text) if c.isalpha() and east_asian_width(c) in "WFH"]
    if wanted and not _cjk():
        raise missing_extra(f"Drawing {wanted[0]!r}", "cjk", "noto-cjk-sans-jp-regular")


def glyph_warning(text: str) -> str:
    """Return a warning about the letters that none of our fonts has, or "" if there are none."""
    lacking = [c for c in _missing(text) if c.isprintable() and "VARIATION" not in name(c, "")]
    if lacking and (cjk := _cjk()):
        lacking = [c for c in lacking if c not in _advances(cjk)]
    return bool(lacking) * (
        f"pramviz's fonts lack {listing(map(repr, lacking))}, so the file may show boxes. "
        "Export as HTML or SVG, which a browser draws with the computer's fonts, or rename."
    )


def missing_extra(what: str, extra: str, package: str) -> InputError:
    return InputError(
        f"{what} needs the extra [{extra}]. In pramviz's environment, run: pip install {package}"
    )


def embedded(text: str) -> str:
    """Return CSS that embeds the glyphs of `text`, for a viewer that lacks our fonts."""
    letters = _COMMON | set(text)
    faces = [_face("DejaVu Sans", _dejavu(bold), letters, bold) for bold in (False, True)]
    if (others := _missing(text)) and (cjk := _cjk()):
        faces += [_face("Noto Sans CJK JP", cjk, frozenset(others), False)] * any(
            c.isalpha() for c in others
        )
    return "".join(faces)


@lru_cache(maxsize=32)
def _face(family: str, path: Path, letters: frozenset[str], bold: bool) -> str:
    options = subset.Options(hinting=False, layout_features=[], flavor="woff", notdef_outline=True)
    options.drop_tables += ["FFTM", "MATH", "kern"]
    options.name_IDs = [0, 1, 2, 13, 14]  # the copyright and the licence go along
    subsetter, packed = subset.Subsetter(options), io.BytesIO()
    subsetter.populate(text="".join(letters))
    with subset.load_font(path, options) as font:
        subsetter.subset(font)
        subset.save_font(font, packed, options)
    source = f"url(data:font/woff;base64,{base64.b64encode(packed.getvalue()).decode()})"
    return f"@font-face{{font-family:'{family}';font-weight:{700 if bold else 400};src:{source}}}"
