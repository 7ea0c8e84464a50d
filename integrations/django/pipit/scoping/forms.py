"""Keeps an admin's forms to the user's sites: the record's own site, and those of the records that it points to."""

from __future__ import annotations

from typing import Any

from django import forms
from django.core.exceptions import PermissionDenied
from django.db.models import Model
from django.http import HttpRequest

from .. import ties
from ..choosers.links import texts_of
from ..hosts import host
from ..middleware import current_request, per_request
from ..sites import current_site_id, new_site_id, own_site, site_id_of, user_sites
from .choices import confine_choices, hide_refused
from .deleting import NEEDED_ELSEWHERE
from .saving import SiteKeeper
from .scope import Scope, related_scope, scope_in_admin


@per_request
def placed_in(request: HttpRequest) -> list[FormScoping]:
    """Of the forms of scoped records. A record's is built before those of its rows."""
    return []


class FormScoping:
    def __init__(self, form: Any, request: HttpRequest, scope: Scope | None) -> None:
        self.form, self.request, self.scope = form, request, scope
        self.key: Any = scope and scope.key
        self.around = next((one for one in placed_in(request) if not one.form.prefix), None) if form.prefix else None
        self.original = host().original_of(request, form) if scope else None
        self.is_new = form.instance._state.adding or self.original is form.instance
        #: The record's one site, if it has or will have one.
        self.site: Model | None = self.around.site if self.around else None

    def place(self) -> None:
        """Gives a new record its site, and keeps a stored one on its own."""
        form, request, key = self.form, self.request, self.key
        if not self.scope:
            return
        placed_in(request).append(self)
        if self.is_new and key:
            sent = {key.name: form.data.get(form.add_prefix(key.name))} if key.name in form.fields else {}
            wanted = new_site_id(request, self.scope.model, sent, self.original)
            self.site = self.site or own_site(request, wanted, current_site_id(request))
        elif not self.is_new:
            # An old revision, which the form may start from, may have had another site.
            is_current = form.prefix or not hasattr(form.instance, "revisions")
            stored = form.instance if is_current else self.scope.model._base_manager.get(pk=form.instance.pk)
            self.site = own_site(request, site_id_of(request, stored))
            # Wagtail would delete an inline row that was left out of the form, so there the page is refused.
            if form.prefix and not self.site and self.scope.is_elsewhere(stored, request):
                raise PermissionDenied(NEEDED_ELSEWHERE)
        if key and self.site and not key.many_to_many:
            setattr(form.instance, key.name, self.site)
        if key:
            SiteKeeper(form, key, self.site, is_new=self.is_new).attach()
        if key and key.name in form.fields:
            self.prepare_site_field(form.fields[key.name])

    def prepare_site_field(self, field: Any) -> None:
        form, name, sites = self.form, self.key.name, user_sites(self.request)
        if self.key.many_to_many and not self.is_new:
            shown: Any = [site for site in form.initial.get(name, ()) if site in sites]
        else:
            shown = self.site and ([self.site] if self.key.many_to_many else self.site.pk)
        form.initial = {**form.initial, name: shown}
        # "Save as new" does not post a field that was locked.
        is_left_out = form.is_bound and form.add_prefix(name) not in form.data
        field.disabled |= not self.is_new or is_left_out or bool(self.around and self.around.site)
        field.required = field.widget.is_required = not field.disabled

    def sites_for(self, name: str) -> list[Model]:
        """The sites whose records a field may take. While the site may still be changed, they are all the user's."""
        site_field = self.key and self.form.fields.get(self.key.name)
        is_open = site_field and not site_field.disabled and (not self.form.is_bound or name == self.key.name)
        is_shared = self.key and self.key.many_to_many
        return [self.site] if self.site and not is_open and not is_shared else user_sites(self.request)

    def scope_of(self, name: str, model: type[Model]) -> Scope | None:
        if self.scope and name == self.scope.first_field.name:
            return self.scope.parent()
        holder = self.scope or (self.around and self.around.scope)
        return related_scope(model, holder.site_model) if holder else scope_in_admin(model)

    def confine(self) -> None:
        """A Pipit chooser that knows its sites checks its picks itself."""
        form = self.form
        for name, field in form.fields.items():
            if not isinstance(field, forms.ModelChoiceField) or field.queryset is None:
                continue
            offer, scope = getattr(field, "pipit_offer", None), self.scope_of(name, field.queryset.model)
            is_path = self.scope and name == self.scope.first_field.name
            if is_path and not self.key:
                field.required = field.widget.is_required = True
            if not scope or (offer and offer.chooser.declared.site_model):
                continue
            stored = self.original if self.is_new else form.instance
            keys = self.keys_in(stored, name, field) if stored is not None and not (is_path and self.key) else []
            confine_choices(field, scope, self.sites_for(name), keys)
            if not isinstance(getattr(field.widget, "widget", field.widget), forms.widgets.ChoiceWidget):
                hide_refused(form, name)

    def keys_in(self, record: Model, name: str, field: Any) -> list[str]:
        return texts_of(field.prepare_value(forms.model_to_dict(record, [name]).get(name)))


def scoping_of(form: Any) -> FormScoping | None:
    """Nothing outside an admin, and where no listing is scoped."""
    request = current_request() if ties.in_admin else None
    if not request or not host().is_admin_view(request):
        return None
    model = form._meta.model
    admin = getattr(request.resolver_match and request.resolver_match.func, "model_admin", None)
    # A second admin site may show the model to people who have no sites.
    if admin and admin.model is model and not hasattr(admin, "site_scope"):
        return None
    return FormScoping(form, request, scope_in_admin(model))
