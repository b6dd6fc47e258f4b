import re
from urllib.parse import unquote

import pytest
from PySide6.QtCore import QUrl

from lexgui.views.manual import pages
from lexgui.views.manual.reader import ManualReader
from tests.views.driving import press, type_text

ROOT = pages.manual_folder()
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])


def test_help_opens_the_manual_whose_links_and_search_lead_from_page_to_page(window):
    press("Shift+F1")
    reader = window.findChild(ManualReader)
    reader.follow(QUrl("docs/projects.md#backups"))
    assert reader.contents.currentItem().text() == "Projects"
    assert reader.view.verticalScrollBar().value() > 0
    reader.search.setFocus()
    type_text("Krippendorff")
    press("Return")
    assert reader.view.textCursor().selectedText() == "Krippendorff"
    press("Alt+Left")
    assert reader.view.page.name == "projects.md"


def test_every_english_page_is_in_the_contents():
    assert {page for page in ROOT.glob("docs/*.md") if len(page.suffixes) == 1} <= set(pages.contents())


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_picture_and_source_file_that_a_page_names_exists(page):
    text = re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", re.sub("`.*?`", "", text)):
        name, _, anchor = unquote(link).partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in map(pages.anchor_of, headings), link
    sources = [
        path.as_posix()
        for folder in ("lexgui", "tools", "benchmarks", "tests")
        for path in (ROOT / folder).rglob("*.py")
    ]
    for name in re.findall(r"`([\w/]+\.py)`", text):
        assert any(source.endswith(f"/{name}") for source in sources), name
