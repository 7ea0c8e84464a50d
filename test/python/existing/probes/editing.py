"""Works the form of a page or a snippet that has rows within rows."""

from decimal import Decimal

from .browsing import entries_in, form_in, undrawn

INNER = {"products": "variants", "variants": None, "parts": None}


def prices_in(record, relation):
    """By name, for the rows and the rows within them."""
    prices = {}
    for row in getattr(record, relation).all():
        prices |= {row.name: row.price, **(prices_in(row, INNER[relation]) if INNER[relation] else {})}
    return prices


class Tab:
    """A browser's tab with the editor open."""

    def __init__(self, client, url):
        self.client = client
        response = client.get(url)
        self.is_open = response.status_code == 200
        if self.is_open:
            self.form = form_in(response)
            self.url = self.form.get("action", url)
            self.entries = {name: values[-1] for name, values in entries_in(self.form).items() if values}

    def rows(self, prefix):
        """The prefixes of those that are not deleted, in their order."""
        rows = [f"{prefix}-{at}" for at in range(int(self.entries[f"{prefix}-TOTAL_FORMS"]))]
        kept = [row for row in rows if not self.entries.get(f"{row}-DELETE")]
        return sorted(kept, key=lambda row: int(self.entries[f"{row}-ORDER"]))

    def add(self, prefix, name, price=None):
        """From Wagtail's own template for a new row."""
        at = int(self.entries[f"{prefix}-TOTAL_FORMS"])
        is_inner = "-" in prefix
        pattern = "products-__prefix__-variants-__prefix__" if is_inner else f"{prefix}-__prefix__"
        template = self.form.find("template", id=f"id_{pattern.removesuffix('-__prefix__')}-EMPTY_FORM_TEMPLATE")
        row = f"{prefix}-{at}"
        self.entries |= {key.replace(pattern, row): values[-1] for key, values in entries_in(template).items()}
        self.entries |= {f"{row}-name": name, f"{row}-ORDER": at + 100, f"{prefix}-TOTAL_FORMS": at + 1}
        if price is not None:
            self.entries[f"{row}-price"] = Decimal(price)
        return row

    def row_named(self, name):
        return next(
            key.removesuffix("-name") for key, value in self.entries.items() if key.endswith("-name") and value == name
        )

    def save(self, action=None):
        """Gives the form if it was refused."""
        with undrawn():
            response = self.client.post(self.url, self.entries | ({action: "1"} if action else {}))
        return None if response.status_code == 302 else response.context_data["form"]

    def autosave(self):
        """Gives whether it was taken."""
        with undrawn():
            reply = self.client.post(self.url, self.entries, headers={"accept": "application/json"}).json()
        if reply["success"]:
            self.entries |= reply["field_updates"] | {"overwrite_revision_id": reply["revision_id"]}
        return reply["success"]
