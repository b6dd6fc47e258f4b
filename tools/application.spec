# PyInstaller's recipe. Run it through `python -m tools.build_application`, which supplies the icon.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

from lexgui import __version__

root = Path(SPECPATH).parent
icon = sys.argv[1]

# Commands and panels are imported by name when they are first used, and fontTools does so with tables.
by_name = collect_submodules("lexgui") + collect_submodules("fontTools.ttLib.tables")
data = [
    (root / "resources", "lexgui/resources"),
    (root / "lexgui/corpus/project/sqlite_process.py", "."),
    (root / "docs", "lexgui/manual/docs"),
    *((root / name, "lexgui/manual") for name in ("README.md", "README.zh-CN.md", "NOTICE.md", "LICENSE")),
]
data += collect_data_files("docx")
# The packages' own licence files.
data += copy_metadata("lexgui", recursive=True)
if sys.platform == "linux":
    for package in ("pylopdf_fonts_zh_cn", "pylopdf_fonts_jp"):
        data += collect_data_files(package, excludes=["**/*Serif*"])
        by_name.append(package)

analysis = Analysis(
    [root / "tools" / "application_main.py"],
    pathex=[root],
    datas=data,
    hiddenimports=by_name,
    excludes=["tkinter", "matplotlib", "scipy", "pandas", "IPython", "pytest", "PyQt5", "PyQt6", "PySide2"],
)
modules = PYZ(analysis.pure)
programs = [
    EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in (("lexgui-window", False), ("lexgui", True))
]
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="lexgui")

if sys.platform == "darwin":
    project_type = "lexgui.project"
    BUNDLE(
        folder,
        name="lexgui.app",
        icon=icon,
        version=__version__,
        bundle_identifier="lexgui.workbench",
        info_plist={
            "CFBundleExecutable": "lexgui-window",
            "LSBackgroundOnly": False,
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "lexgui project",
                    "CFBundleTypeRole": "Editor",
                    "LSItemContentTypes": [project_type],
                }
            ],
            "UTExportedTypeDeclarations": [
                {
                    "UTTypeIdentifier": project_type,
                    "UTTypeConformsTo": ["public.data"],
                    "UTTypeTagSpecification": {"public.filename-extension": ["lexgui"]},
                }
            ],
        },
    )
