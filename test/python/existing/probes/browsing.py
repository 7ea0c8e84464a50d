"""What a browser would make of Wagtail's pages."""

import json
from unittest.mock import patch
from urllib.parse import urlencode

from bs4 import BeautifulSoup
from django.contrib.auth.models import User
from django.template.response import SimpleTemplateResponse
from django.test import Client


def client_of(name):
    client = Client(SERVER_NAME="127.0.0.1")
    client.force_login(User.objects.get(username=name))
    return client


def undrawn():
    """Saves the time that a page takes to draw, where only its form is looked at."""
    return patch.object(SimpleTemplateResponse, "rendered_content", "")


def soup_of(markup):
    return BeautifulSoup(markup, "html.parser")


def entries_in(element):
    """What its controls would submit, each name with a list of values."""
    entries = {}
    for control in element.find_all(["input", "select", "textarea"], attrs={"name": True}):
        if (control.find_parent("template") or element) is not element:
            continue
        if control.name == "select":
            entries[control["name"]] = [option["value"] for option in control.select("option[selected]")]
        elif control.get("type") != "checkbox" or control.has_attr("checked"):
            entries[control["name"]] = [control.get("value", control.text.strip())]
    return entries


def form_in(response):
    return soup_of(response.content).select_one("form[data-edit-form], form#w-editor-form")


def element_in(markup, name=None):
    """The attributes of a <pipit-chooser>, with their JSON read."""
    found = soup_of(markup).select_one(f'pipit-chooser:has([name="{name}"])' if name else "pipit-chooser")
    return found and {key: json.loads(text) if text[:2] in ('{"', "[{") else text for key, text in found.attrs.items()}


def with_query(url, **params):
    return f"{url}{'&' if '?' in url else '?'}{urlencode(params)}"


def rows_at(client, url, **params):
    reply = client.get(with_query(url, **params))
    assert reply.status_code == 200, reply.content
    return reply.json()["results"]
