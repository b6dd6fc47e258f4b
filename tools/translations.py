"""Bring the translations up to date with the source, and compile them.

python -m tools.translations          every language in resources/translations
python -m tools.translations ja       the same, starting a new language

Qt's own lupdate does not know ``Phrase``, and would file each ``tr`` under its class's name.
"""

from __future__ import annotations

import argparse
import ast
import subprocess
import sysconfig
from collections.abc import Iterable, Iterator
from pathlib import Path
from xml.etree import ElementTree

from lexgui.views.translation import CONTEXT

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "translations"
_MARKERS = ("tr", "Phrase")
# These only hand on templates that were written elsewhere: `tr` itself, and the reader of stored phrases.
_RELAYS = ("lexgui/views/translation.py", "lexgui/corpus/project/encoding.py")


def marked_calls(source: str) -> Iterator[ast.Call]:
    """The calls of ``tr`` and ``Phrase``, in the order of reading."""
    calls = [
        node
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) in _MARKERS
    ]
    yield from sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def extract(package: Path = ROOT / "lexgui") -> dict[str, str]:
    """Each template, with the first file that uses it. Refuses a template that is not a literal."""
    templates: dict[str, str] = {}
    for path in sorted(package.rglob("*.py")):
        name = path.relative_to(package.parent).as_posix()
        for call in marked_calls(path.read_text(encoding="utf-8")):
            first = call.args[0] if call.args else None
            if isinstance(first, ast.Constant) and isinstance(first.value, str):
                templates.setdefault(first.value, name)
            elif name not in _RELAYS:
                raise ValueError(f"{name}:{call.lineno}: the template must be a string literal")
    return templates


def read(path: Path) -> dict[str, str]:
    """A .ts file's translations by template; empty where there is none yet."""
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(path: Path, templates: dict[str, str], translations: dict[str, str]) -> None:
    """Line numbers are left out, so that the file changes only when the strings do."""
    root = ElementTree.Element("TS", version="2.1", language=path.stem.removeprefix("lexgui_"))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for template, file in templates.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{file}")
        ElementTree.SubElement(message, "source").text = template
        text = translations.get(template, "")
        ElementTree.SubElement(message, "translation", {} if text else {"type": "unfinished"}).text = text
    ElementTree.indent(root)
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{heading}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8", newline="\n")


def update(path: Path, templates: dict[str, str]) -> list[str]:
    """Keep the translations still in use, drop the rest, and return the templates that have none."""
    translations = read(path) if path.exists() else {}
    write(path, templates, translations)
    return [template for template in templates if not translations.get(template)]


def compile_catalogue(path: Path) -> None:
    lrelease = Path(sysconfig.get_path("scripts")) / "pyside6-lrelease"
    subprocess.run([lrelease, "-silent", path, "-qm", path.with_suffix(".qm")], check=True)


def main(arguments: Iterable[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.translations", description="Update and compile.")
    parser.add_argument(
        "languages", nargs="*", metavar="LANGUAGE", help="a new language, such as ja or zh_TW"
    )
    new = {FOLDER / f"lexgui_{code}.ts" for code in parser.parse_args(arguments).languages}
    try:
        templates = extract()
    except ValueError as error:
        raise SystemExit(str(error)) from None
    for path in sorted({*FOLDER.glob("*.ts"), *new}):
        missing = update(path, templates)
        compile_catalogue(path)
        print(f"{path.name}: {len(templates) - len(missing)} of {len(templates)} translated")
        for template in missing:
            print(f"  {templates[template]}: {template!r}")


if __name__ == "__main__":
    main()
