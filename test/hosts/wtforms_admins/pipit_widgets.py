import json
from collections.abc import Callable
from typing import Any

from markupsafe import Markup
from wtforms import Field
from wtforms.widgets import html_params


class Chooser:
    """Wraps another widget in <pipit-chooser>. Keyword arguments are its attributes."""

    def __init__(self, widget: Callable[..., Markup], **options: Any) -> None:
        self.widget = widget
        self.options = {name: json.dumps(one) if isinstance(one, dict) else one for name, one in options.items()}

    def __call__(self, field: Field, **kwargs: Any) -> Markup:
        attributes = html_params(**{name.replace("_", "-"): one for name, one in self.options.items()})
        return Markup(
            f'<pipit-chooser blank-value="__None" {attributes}>{self.widget(field, **kwargs)}</pipit-chooser>'
        )
