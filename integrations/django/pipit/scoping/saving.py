"""What a site adds to validating and saving a form."""

from __future__ import annotations

from typing import Any

from django.db.models import Model
from django.utils.translation import gettext as _

from ..unique import site_clashes


class SiteKeeper:
    """`key` is the model's field for its site. The form has been built already, so its methods are wrapped."""

    def __init__(self, form: Any, key: Any, site: Model | None, *, is_new: bool) -> None:
        self.form, self.key, self.site, self.is_new = form, key, site, is_new
        self.usual_exclusions = form._get_validation_exclusions
        self.usual_post_clean = form._post_clean
        self.usual_save_m2m = form._save_m2m

    def attach(self) -> None:
        form = self.form
        form._get_validation_exclusions, form._post_clean, form._save_m2m = (
            self.exclusions,
            self.post_clean,
            self.save_m2m,
        )

    def exclusions(self) -> set[str]:
        """Django would report a clash within the site above the form, or not at all."""
        return {*self.usual_exclusions(), self.key.name}

    def post_clean(self) -> None:
        form, name, is_list = self.form, self.key.name, self.key.many_to_many
        # A stored list of sites has more than the form shows.
        if not form.cleaned_data.get(name) or (is_list and not self.is_new):
            form.cleaned_data.pop(name, None)
        self.usual_post_clean()
        if self.is_new and not self.site:
            form.add_error(None, _("Choose one of your sites first."))
        elif not is_list and name not in form.errors:
            written = {field.name for field in form.instance._meta.fields} - self.exclusions()
            for field, error in site_clashes(form.instance, name, written):
                form.add_error(field if field in form.fields else None, error)

    def save_m2m(self) -> None:
        self.usual_save_m2m()
        if self.key.many_to_many and self.is_new and self.key.name not in self.form.cleaned_data:
            getattr(self.form.instance, self.key.name).add(self.site)
