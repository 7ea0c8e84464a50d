"""For each user and field: the widget, the ids that it offers, and the posted ids that are accepted. It prints JSON."""

import json
from functools import cache
from urllib.parse import unquote

from blog.models import BlogPage, Office
from django import forms
from django.conf import settings
from django.contrib.admin.utils import unquote as unescape
from django.db import transaction
from django.utils.module_loading import import_string
from wagtail import blocks
from wagtail.models import Page, Site

from .browsing import client_of, element_in, entries_in, form_in, rows_at, soup_of, undrawn

USERS = ["superuser", "editor", "moderator", "physicist", "clerk"]


def places():
    return {
        "post": f"/admin/pages/{BlogPage.objects.get(title='Physics post').pk}/edit/",
        "post with no site": f"/admin/pages/{BlogPage.objects.get(title='Chemistry post').pk}/edit/",
        "setting": f"/admin/settings/blog/footer/{Site.objects.get(site_name='Physics').pk}/",
        "viewset": f"/admin/offices/edit/{Office.objects.get().pk}/",
    }


def fields_of(form):
    """By the name that each is posted under. Every kind of block gets one new child."""
    found = {}
    for name, field in form.fields.items():
        if isinstance(field, forms.ModelChoiceField) and not field.widget.is_hidden:
            found[form.add_prefix(name)] = field
    for formset in getattr(form, "formsets", {}).values():
        for row in formset.forms if formset.prefix != "comments" else []:
            found |= fields_of(row)
    for at, (_kind, step, block) in enumerate(blocks_of(form)):
        found[f"body-{at}-value{step}"] = block.field
    return found


def blocks_of(form):
    for kind, block in form.fields["body"].block.child_blocks.items() if "body" in form.fields else []:
        inner = {f"-{name}": child for name, child in getattr(block, "child_blocks", {}).items()}
        for step, child in (inner if isinstance(block, blocks.StructBlock) else {"": block}).items():
            if isinstance(child, blocks.ChooserBlock):
                yield kind, step, child


def stream_entries(form):
    kinds = [kind for kind, _step, _block in blocks_of(form)]
    entries = {"body-count": len(kinds)}
    for at, kind in enumerate(kinds):
        entries |= {f"body-{at}-{key}": value for key, value in {"type": kind, "order": at, "deleted": ""}.items()}
        entries[f"body-{at}-value-alt_text"] = "Words"
    return entries


@cache
def pages_offered(client, url, types):
    reply = client.get(url, {"page_type": types}).json()
    soup = soup_of(reply["html"])
    ids = {link["data-id"] for link in soup.select("a.choose-page")}
    for link in soup.select("tr:not(.parent-page) a.navigate-pages"):
        ids |= pages_offered(client, link["href"].split("?")[0], types)
    return ids


def wagtail_offers(client, widget):
    url = widget.get_chooser_modal_url()
    if hasattr(widget, "model_names"):
        return pages_offered(client, f"{url}{Page.get_first_root_node().pk}/", ",".join(widget.model_names))
    links = soup_of(client.get(url).json()["html"]).select("a[href*='/chosen/']")
    return {unescape(unquote(link["href"].split("/chosen/")[1].split("/")[0])) for link in links}


def pipit_offers(client, element, parent=None):
    """A tree is walked as its modal does."""
    level = {}
    if "tree" in element:
        level = {"parent": parent} if parent else {"parent__isnull": "true"}
    rows, types = rows_at(client, element["src"], **level), element.get("pickable", {}).get("model")
    ids = {str(row["id"]) for row in rows if not types or row["model"] in types}
    return ids.union(*(pipit_offers(client, element, row["id"]) for row in rows if row.get("child_count")))


def offer_of(client, request, field):
    def render(_request):
        return field.widget.render("name", None, {"id": "id"})

    middleware = settings.MIDDLEWARE[-1]
    markup = import_string(middleware)(render)(request) if "pipit" in middleware else render(request)
    if element := element_in(markup):
        return "pipit", pipit_offers(client, element)
    if hasattr(field.widget, "get_chooser_modal_url"):
        return "wagtail", wagtail_offers(client, field.widget)
    return "select", {option["value"] for option in soup_of(markup).select("option")} - {""}


def refused_in(form):
    refused = {form.add_prefix(name) for name in form.errors}
    for formset in getattr(form, "formsets", {}).values():
        refused = refused.union(*map(refused_in, formset.forms))
    for error in form.errors["body"].as_data() if "body" in form.errors else []:
        steps = [step for _kind, step, _block in blocks_of(form)]
        refused |= {f"body-{at}-value{steps[at]}" for at in error.block_errors}
    return refused


def accepted_by(client, url, entries, fields):
    """Each post tries one more id in every field at once. The linked country is left empty."""
    keys = {name: [str(pk) for pk in family_of(field).values_list("pk", flat=True)] for name, field in fields.items()}
    accepted = {name: set() for name in fields}
    for turn in range(max(map(len, keys.values()))):
        tried = {name: all_keys[turn % len(all_keys)] for name, all_keys in keys.items()}
        with transaction.atomic(), undrawn():
            response = client.post(
                url, {**entries, **tried, "country": "", "action-publish": "1", "action-submit": "1"}
            )
            transaction.set_rollback(True)
        refused = set() if response.status_code == 302 else refused_in(response.context_data["form"])
        for name in set(fields) - refused:
            accepted[name].add(tried[name])
    return accepted


def family_of(field):
    model = field.queryset.model
    return (Page if issubclass(model, Page) else model).objects.order_by("pk")


def survey_of(client, url):
    response = client.get(url)
    if response.status_code != 200:
        return None
    form = response.context_data["form"]
    fields = fields_of(form)
    entries = entries_in(form_in(response)) | (stream_entries(form) if "body" in form.fields else {})
    accepted = accepted_by(client, url, entries, {name: field for name, field in fields.items() if name != "country"})
    found = {}
    for name, field in fields.items():
        widget, offered = offer_of(client, response.wsgi_request, field)
        model = family_of(field).model._meta.label_lower
        found[name] = {"widget": widget, "model": model, "offered": sorted(offered)}
        found[name]["accepted"] = sorted(accepted[name]) if name in accepted else None
    return found


def main():
    clients = {user: client_of(user) for user in USERS}
    surveys = {
        user: {place: survey_of(client, url) for place, url in places().items()} for user, client in clients.items()
    }
    print(json.dumps(surveys))
