"""Gives a new file the owner, the mode, the ACLs and the extended attributes of an old one."""

import errno
import os
import stat
from functools import lru_cache

ACCESS_LIST, DEFAULT_ACCESS_LIST = "system.posix_acl_access", "system.posix_acl_default"
# These vouch for the old content, and the system drops or renews them on any write.
OF_THE_CONTENT = ("security.capability", "security.evm", "security.ima")
NO_ATTRIBUTES = (errno.ENOTSUP, errno.ENOSYS, errno.EINVAL)  # the file system has none


def copy_permissions(path: str, status: os.stat_result, file: int) -> bool:
    """Make an open file like the one at `path`, in whose folder it is. Return whether it may be.

    Only root may give a file away, for one. The mode comes last, as the other steps change it.
    """
    own = os.fstat(file)
    try:
        if (own.st_uid, own.st_gid) != (status.st_uid, status.st_gid):
            os.fchown(file, status.st_uid, status.st_gid)
        _copy_attributes(path, file)
        os.fchmod(file, stat.S_IMODE(status.st_mode))
    except OSError as error:
        if error.errno in (errno.EPERM, errno.EACCES, *NO_ATTRIBUTES):
            return False
        raise
    return True


def _copy_attributes(path: str, file: int) -> None:
    """Give an open file the extended attributes of the one at `path`, and no inherited ACL.

    On Linux an ACL is an attribute. Most files have none, which takes one call to learn.
    """
    names = _attributes_of(path)
    for name in names:
        if name not in OF_THE_CONTENT:
            os.setxattr(file, name, os.getxattr(path, name))
    folder = os.path.dirname(path) or os.curdir
    if (
        ACCESS_LIST not in names
        and _hands_down_access(folder)
        and ACCESS_LIST in _attributes_of(file)
    ):
        os.removexattr(file, ACCESS_LIST)


@lru_cache(maxsize=64)
def _hands_down_access(folder: str) -> bool:
    """Whether a folder gives an ACL to each new file in it."""
    return DEFAULT_ACCESS_LIST in _attributes_of(folder)


def _attributes_of(file: str | int) -> list[str]:
    try:
        return os.listxattr(file) if hasattr(os, "listxattr") else []
    except OSError as error:
        if error.errno in NO_ATTRIBUTES:
            return []
        raise
