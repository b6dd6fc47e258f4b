import re
from collections import Counter
from string import Formatter

import pytest
from PySide6.QtCore import QTranslator

from lexgui.views.translation import CONTEXT
from tools import translations

MEND = "run python -m tools.translations, and translate what it lists"
each_language = pytest.mark.parametrize(
    "path", sorted(translations.FOLDER.glob("*.ts")), ids=lambda path: path.stem
)


@pytest.fixture(scope="module")
def templates():
    """Extraction fails on any template that is not a literal."""
    return translations.extract()


def holes(template):
    return {tuple(field) for _, *field in Formatter().parse(template) if field[0] is not None}


def marks(template):
    """What a program reads or a user must type: a mnemonic, file patterns and options."""
    return Counter(re.findall(r"&(?=\w)|\*\.\w+|--[a-z-]+", template))


def package_with(tmp_path, source):
    (tmp_path / "package").mkdir(exist_ok=True)
    (tmp_path / "package" / "module.py").write_text(source, encoding="utf-8")
    return tmp_path / "package"


@each_language
def test_every_string_is_translated_and_none_is_dead(path, templates):
    translated = {template for template, text in translations.read(path).items() if text}
    assert translated == set(templates), MEND
    assert 'type="unfinished"' not in path.read_text(encoding="utf-8")


@each_language
def test_the_compiled_file_is_current(path, qapp):
    translator, written = QTranslator(), translations.read(path)
    assert translator.load(str(path.with_suffix(".qm")))
    assert {template: translator.translate(CONTEXT, template) for template in written} == written, MEND


@each_language
def test_translations_keep_holes_mnemonics_and_options(path):
    for template, text in translations.read(path).items():
        if text:
            assert holes(text) == holes(template), template
            assert marks(text) == marks(template), template


def test_extraction_finds_nested_and_joined_literals(tmp_path):
    package = package_with(tmp_path, 'tr("One " "line {0}", phrases.Phrase("Inner"))\nstr("Not this")\n')
    assert list(translations.extract(package)) == ["One line {0}", "Inner"]


@pytest.mark.parametrize("call", ["tr(name)", 'Phrase(f"{name}")', 'tr("a" if name else "b")', "tr(*parts)"])
def test_a_template_that_is_no_literal_is_refused_with_its_place(tmp_path, call):
    with pytest.raises(ValueError, match=r"package/module\.py:2"):
        translations.extract(package_with(tmp_path, f"name = 1\n{call}\n"))


def test_an_update_keeps_live_translations_drops_dead_ones_and_compiles(tmp_path, qapp):
    path, kept = tmp_path / "lexgui_zh_CN.ts", "<b> &Kept\n{0}"
    translations.write(path, {kept: "a.py", "Dead": "a.py"}, {kept: "<b> 保留(&K)\n{0}", "Dead": "已删"})
    assert translations.update(path, {kept: "b.py", "New": "b.py"}) == ["New"]
    assert translations.read(path) == {kept: "<b> 保留(&K)\n{0}", "New": ""}
    translations.compile_catalogue(path)
    translator = QTranslator()
    assert translator.load(str(path.with_suffix(".qm")))
    assert translator.translate(CONTEXT, kept) == "<b> 保留(&K)\n{0}"
