"""Places where an open project is not safe.

SQLite's log needs memory that all its users share, which a network file system cannot give. A syncing
program copies the project and its log at different moments, and may put an older one back.
"""

from __future__ import annotations

import os
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from lexgui.engine.support.phrases import Phrase

_NETWORK = re.compile(
    r"nfs4?|cifs|smb.*|afs|afpfs|ncpfs|9p|(web)?dav.*|ceph|lustre|gpfs|vboxsf|prl_fs"
    r"|fuse\.(sshfs|rclone|gvfsd-fuse|glusterfs|s3fs|gcsfuse|vmhgfs-fuse|davfs.*)"
)
_SYNCED_NAME = re.compile(
    r"(Dropbox|OneDrive|Nextcloud|ownCloud|Seafile|Nutstore|Google ?Drive)( ?[-(].*| Files)?|My Drive"
    r"|iCloud ?Drive|Mobile Documents|CloudStorage|BaiduSyncdisk|WPS ?(Cloud Files|Drive)"
    r"|(我的)?坚果云|我的云端硬盘|百度网盘同步空间",
    re.IGNORECASE,
)
_SYNCED_MARKS = (".dropbox.cache", ".stfolder", ".sync/ID", ".tmp.drivedownload", ".nextcloudsync.log")
_WINDOWS_REMOTE_DRIVE = 4


def place_warning(project: Path) -> Phrase | None:
    """A warning, if it can be told that the project lies on a network share or in a syncing folder."""
    project = project.resolve()
    if _is_on_network(project):
        return Phrase(
            "{0} is on a network share, where an open project can be damaged. "
            "Use Save project as to work on a local disk, and copy it back when it is closed",
            project.name,
        )
    for folder in project.parents:
        if _SYNCED_NAME.fullmatch(folder.name) or any(
            os.path.lexists(folder / mark) for mark in _SYNCED_MARKS
        ):
            return Phrase(
                "{0} is in a syncing folder ({1}), where an open project can be damaged. "
                "Use Save project as to work outside it, or pause syncing while the project is open",
                project.name,
                folder,
            )
    return None


def mounts() -> dict[Path, str]:
    """Each mount point's type of file system."""
    with suppress(OSError, subprocess.SubprocessError):
        if sys.platform == "darwin":
            listing = os.fsdecode(subprocess.check_output(["/sbin/mount"], timeout=2))
            return {Path(point): kind for point, kind in re.findall(r" on (/.*) \((\w+)", listing)}
        lines = (line.split() for line in Path("/proc/self/mounts").read_bytes().splitlines())
        return {Path(_unescaped(fields[1])): fields[2].decode() for fields in lines}
    return {}


def _is_on_network(path: Path) -> bool:
    if sys.platform == "win32":
        import ctypes

        return bool(ctypes.windll.kernel32.GetDriveTypeW(path.anchor) == _WINDOWS_REMOTE_DRIVE)
    kinds = mounts()
    return bool(_NETWORK.fullmatch(next((kinds[folder] for folder in path.parents if folder in kinds), "")))


def _unescaped(field: bytes) -> str:
    return os.fsdecode(re.sub(rb"\\([0-7]{3})", lambda code: bytes([int(code[1], 8)]), field))
