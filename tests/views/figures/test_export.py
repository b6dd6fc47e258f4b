import re
from base64 import b64decode
from html.parser import HTMLParser
from io import BytesIO
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from lexgui.engine import LexguiError
from lexgui.views.figures.dot import graphs_as_dot
from lexgui.views.figures.export import for_clipboard, picture, save_figure
from lexgui.views.figures.handout import handout
from lexgui.views.figures.page import LINE_WIDTH, Page
from lexgui.views.rendering import Request, drawing_for
from lexgui.views.style.colours import LIGHT
from lexgui.workbench.turns import at_once
from tests.views.panels import AWKWARD_TEXTS, SENTENCE, pixels_in

SVG = "{http://www.w3.org/2000/svg}"
MARKED_UP = '中国人民<b>&amp;"\\'


@pytest.fixture
def graphs(qapp, analyzer):
    return drawing_for(analyzer.analyze(MARKED_UP), Request("graphs"))


def darkness(image):
    """Each row's share of ink, which tells where the text stands."""
    grey = image.convertToFormat(QImage.Format.Format_Grayscale8)
    return [sum(value < 70 for value in grey.constScanLine(y)[: grey.width()]) for y in range(grey.height())]


def test_a_png_is_cropped_and_fit_for_print(graphs, tmp_path):
    save_figure(graphs, tmp_path / "图.PNG")
    image = QImage(str(tmp_path / "图.PNG"))
    assert image.width() == pytest.approx(3 * graphs.width, abs=45)
    assert pixels_in(image, LIGHT.accent) > 1000


def test_an_svg_needs_no_font_and_keeps_its_text(graphs, tmp_path):
    save_figure(graphs, tmp_path / "a.svg", title=MARKED_UP)
    root = ElementTree.parse(tmp_path / "a.svg").getroot()
    assert root.find(f"{SVG}title").text == MARKED_UP
    assert {"中国", "<", "&"} <= {text.text for text in root.iter(f"{SVG}text")}
    for group in list(root.iter(f"{SVG}g")):
        group[:] = [child for child in group if child.tag != f"{SVG}text"]
    expected = at_once(picture(Page(graphs), 2))
    image = QImage(expected.size(), QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        QSvgRenderer(ElementTree.tostring(root)).render(painter)
    ours, theirs = darkness(expected), darkness(image)
    assert sum(map(min, ours, theirs)) > 0.6 * max(sum(ours), sum(theirs))


def test_a_pdf_holds_its_font_and_maps_glyphs_to_characters_not_radicals(graphs, tmp_path):
    save_figure(graphs, tmp_path / "a.pdf")
    content = (tmp_path / "a.pdf").read_bytes()
    assert b"/FontFile2" in content
    maps = b"".join(re.findall(rb"beginbfrange.*?endbfrange", content, re.DOTALL))
    assert all(b"<%04X>" % ord(character) in maps for character in "人民")


@pytest.mark.parametrize("view", ["graphs", "roles", "pos"])
def test_a_long_figure_is_set_in_lines_that_leave_nothing_out(qapp, analyzer, view):
    drawing = drawing_for(analyzer.analyze(SENTENCE * 5), Request(view))
    page = Page(drawing)
    assert page.size.width() < 1.2 * LINE_WIDTH
    assert page.lines[-1].right() >= drawing.width
    assert all(after.left() + drawing.frozen.left() <= line.right() for line, after in pairwise(page.lines))


def test_a_very_long_text_stays_within_the_height_of_a_pdf_page(qapp, analyzer):
    drawing = drawing_for(analyzer.analyze(AWKWARD_TEXTS["long"]), Request("roles"))
    assert Page(drawing).size.height() * 72 / 96 < 14400


def test_the_clipboard_gets_a_picture_and_svg(qapp, graphs):
    qapp.clipboard().setMimeData(at_once(for_clipboard(graphs)))
    assert pixels_in(qapp.clipboard().image(), LIGHT.accent) > 1000
    assert b"<svg" in bytes(qapp.clipboard().mimeData().data("image/svg+xml").data())
    qapp.clipboard().clear()


@pytest.mark.parametrize(("name", "message"), [("a.gif", r"\.png, \.svg"), ("no/a.png", "no such file")])
def test_a_bad_name_is_explained(graphs, tmp_path, name, message):
    with pytest.raises(LexguiError, match=message):
        save_figure(graphs, tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_dot_has_the_counted_paths_and_quotes_its_labels(qapp, analyzer):
    analysis = analyzer.analyze(f"结合成分子时 {MARKED_UP}")
    dot = graphs_as_dot(analysis)
    for name, graph in (("full", analysis.graph), ("no_cover", analysis.no_cover)):
        edges = sorted((int(a), int(b)) for a, b in re.findall(rf"{name}_(\d+) -> {name}_(\d+)", dot))
        paths = {edges[0][0]: 1}
        for source, target in edges:
            paths[target] = paths.get(target, 0) + paths[source]
        assert paths[max(paths)] == graph.path_count
    assert {'"&amp;"', r'"\""', r'"\\"'} <= set(re.findall(r'label=("(?:\\.|[^"\\])*")', dot))


class Contents(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.texts.append(data)


def test_the_handout_stands_alone(qapp, analyzer):
    text = SENTENCE + MARKED_UP
    page = handout(analyzer.analyze(text))
    contents = Contents(page)
    assert text in contents.texts
    assert contents.tags.count("svg") == 7
    assert not {"b", "script", "link", "img"} & set(contents.tags)
    assert set(re.findall(r"url\((.)", page)) <= {"d", "#"}
    names = re.findall(r' id="([^"]+)"', page)
    assert len(names) == len(set(names))
    face = TTFont(BytesIO(b64decode(re.search(r"base64,([^)]+)", page)[1])))
    assert set(map(ord, text)) <= set(face.getBestCmap())


@pytest.mark.parametrize("name", ["empty", "blank", "emoji", "markup"])
def test_any_text_exports(qapp, analyzer, tmp_path, name):
    analysis = analyzer.analyze(AWKWARD_TEXTS[name])
    save_figure(drawing_for(analysis, Request("roles")), tmp_path / "a.svg", title=analysis.text)
    assert ElementTree.parse(tmp_path / "a.svg").getroot().tag == f"{SVG}svg"
    assert "\x00" not in handout(analysis) + graphs_as_dot(analysis)
