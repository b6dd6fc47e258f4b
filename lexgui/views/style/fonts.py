"""One list of font families for the whole application, so that Chinese has its Simplified shapes."""

from __future__ import annotations

from functools import cache
from importlib import import_module

from PySide6.QtGui import QFont, QFontDatabase

SIMPLIFIED_FAMILIES = (
    "PingFang SC",
    "Microsoft YaHei UI",
    "Microsoft YaHei",
    "Noto Sans CJK SC",
    "Noto Sans SC",
    "Source Han Sans SC",
    "Source Han Sans CN",
    "WenQuanYi Micro Hei",
    "WenQuanYi Zen Hei",
)


@cache
def families() -> tuple[str, ...]:
    """Each of these has good Latin letters too, so mixed text keeps one baseline and one weight.

    The last, a Japanese font, draws only what the others lack: characters of names, such as 𠮷.
    """
    installed = set(QFontDatabase.families())
    chinese = [family for family in SIMPLIFIED_FAMILIES if family in installed] or _load_packaged_font(
        "pylopdf_fonts_zh_cn"
    )
    system = QFontDatabase.systemFont(QFontDatabase.SystemFont.GeneralFont).family()
    return (*chinese[:1], system, *_load_packaged_font("pylopdf_fonts_jp"))


@cache
def font(pixels: float, bold: bool = False) -> QFont:
    """The application's font at a size. The result is shared: copy it before changing it."""
    chosen = QFont()
    chosen.setFamilies(list(families()))
    chosen.setPixelSize(round(pixels))
    chosen.setBold(bold)
    # Full hinting changes a text's width with the zoom, and it would then outgrow its box.
    chosen.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    return chosen


def _load_packaged_font(package: str) -> list[str]:
    """The packages are installed on Linux alone, as other systems always have such fonts."""
    try:
        path = import_module(package).sans_path()
    except ImportError:
        return []
    return QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(str(path)))
