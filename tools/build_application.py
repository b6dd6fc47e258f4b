"""Build lexgui as an application that needs no Python, for the system that this runs on.

pip install -e ".[application]"
python -m tools.build_application

It leaves dist/lexgui (on macOS, dist/lexgui.app) and an archive of it. Only Linux has been tried.
"""

from __future__ import annotations

import argparse
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from lexgui import __version__
from lexgui.workbench.desktop import write_icon

RECIPE = Path(__file__).with_name("application.spec")
_ICON_SUFFIXES = {"win32": ".ico", "darwin": ".icns"}


def build(output: Path) -> Path:
    """Returns the folder or bundle to hand to users."""
    with tempfile.TemporaryDirectory() as work:
        icon = Path(work, "lexgui").with_suffix(_ICON_SUFFIXES.get(sys.platform, ".png"))
        write_icon(icon)
        places = ["--distpath", str(output), "--workpath", work]
        command = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *places]
        subprocess.run([*command, str(RECIPE), "--", str(icon)], check=True)
    return output / ("lexgui.app" if sys.platform == "darwin" else "lexgui")


def archive(application: Path) -> str:
    """A tar file where there are links and executable bits to keep, else a zip file."""
    name = f"lexgui-{__version__}-{platform.system()}-{platform.machine()}".lower()
    kind = "zip" if sys.platform == "win32" else "gztar"
    return shutil.make_archive(str(application.with_name(name)), kind, application.parent, application.name)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.build_application", description=__doc__)
    parser.add_argument("-o", "--output", type=Path, default=Path("dist"), help="default: dist")
    parser.add_argument("--no-archive", action="store_true", help="leave the folder alone")
    arguments = parser.parse_args()
    application = build(arguments.output.resolve())
    print(application if arguments.no_archive else archive(application))


if __name__ == "__main__":
    main()
