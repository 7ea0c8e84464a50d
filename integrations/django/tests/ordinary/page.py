"""A change form as a browser reads it."""

from html.parser import HTMLParser


class Page(HTMLParser):
    def __init__(self, response):
        super().__init__()
        #: What an untouched form posts.
        self.data = {}
        #: Each select's attributes, with its `options` and the attributes of the `chooser` around it.
        self.selects = {}
        self._chooser = self._select = self._option = None
        self.feed(response.content.decode())

    def handle_starttag(self, tag, pairs):
        attrs = dict(pairs)
        if tag == "pipit-chooser":
            self._chooser = attrs
        elif tag == "select":
            self._select = self.selects[attrs.get("name")] = {**attrs, "options": {}, "chooser": self._chooser}
        elif tag == "option":
            self._option = attrs.get("value")
            if "selected" in attrs:
                self.data.setdefault(self._select["name"], []).append(self._option)
        elif tag == "input" and "name" in attrs:
            is_sent = "checked" in attrs or attrs.get("type") not in ("submit", "checkbox", "radio")
            self.data |= {attrs["name"]: [attrs.get("value") or ""]} if is_sent else {}

    def handle_data(self, text):
        if self._option:
            self._select["options"][self._option] = text.strip()

    def handle_endtag(self, tag):
        self._option = None
        if tag == "pipit-chooser":
            self._chooser = None
