from .registry import register_chooser

__all__ = ["register_chooser"]
