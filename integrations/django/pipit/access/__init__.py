"""The rules of `pipit-admin/access`, decided on the server."""

from .decision import Decision
from .requests import can, decide

__all__ = ["Decision", "can", "decide"]
