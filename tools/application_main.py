"""Where the self-contained application starts. With no interpreter beside it, it is also its own workers."""

import multiprocessing
import runpy
import sys
from pathlib import Path

if __name__ == "__main__":
    if sys.argv[1:] == ["--serve-sqlite"]:
        # As a script, for its package would bring in the whole engine.
        runpy.run_path(str(Path(sys._MEIPASS, "sqlite_process.py")), run_name="__main__")
        sys.exit()
    multiprocessing.freeze_support()
    from lexgui.cli.main import main

    sys.exit(main())
