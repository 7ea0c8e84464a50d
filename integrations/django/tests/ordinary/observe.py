"""Prints, as JSON, what each user is offered by each field, which ids it takes, and what an untouched save stores."""

import json
from contextlib import contextmanager
from io import StringIO

from django.conf import settings
from django.core.management import call_command
from django.db import transaction
from django.forms import model_to_dict
from django.test import Client
from django.test.utils import setup_test_environment

from .page import Page
from .seed import ACCOUNTS, seed

IDS = ["1", "3", "4", "5", "99"]


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def offered(client, select):
    """Ids with their titles, in order."""
    if select["chooser"]:
        reply = client.get(select["chooser"]["src"] + ("&" if "?" in select["chooser"]["src"] else "?") + order(select))
        return [[str(row["id"]), row["title"]] for row in reply.json().get("results", [])]
    if "data-ajax--url" in select:
        query = {key: select[f"data-{key.replace('_', '-')}"] for key in ["app_label", "model_name", "field_name"]}
        reply = client.get(select["data-ajax--url"], query)
        return [[row["id"], row["text"]] for row in reply.json()["results"]] if reply.status_code == 200 else []
    return list(select["options"].items())


def order(select):
    return f"ordering={select['chooser'].get('order', '')}"


def refusals(response):
    if response.status_code == 302:
        return []
    [row] = response.context["inline_admin_formsets"][0].formset.forms
    return sorted([*response.context["adminform"].form.errors, *map(row.add_prefix, row.errors)])


def stored(key):
    from .models import Survey

    survey = Survey.objects.get(pk=key)
    many = {
        field.name: sorted(one.pk for one in field.value_from_object(survey)) for field in survey._meta.many_to_many
    }
    return {**model_to_dict(survey), **many, "answers": list(survey.answer_set.values())}


def observe(user):
    client = Client()
    client.force_login(user)
    urls = {key: f"/admin/ordinary/survey/{key}/change/" for key in [1, 2]}
    pages = {key: Page(client.get(url)) for key, url in urls.items()}
    selects = {name: select for name, select in pages[1].selects.items() if name and "__prefix__" not in name}
    seen = {
        "choosers": sorted(name for name, select in selects.items() if select["chooser"]),
        "offered": {name: offered(client, select) for name, select in selects.items()},
        "bare": client.get("/pipit/choosers/ordinary.city/").status_code,
        "refused": {},
        "untouched": {},
    }
    for key in IDS:
        with undone():
            posted = pages[1].data | dict.fromkeys([*selects, "radio", "raw"], key)
            seen["refused"][key] = refusals(client.post(urls[1], posted))
    for key, url in urls.items():
        with undone():
            seen["untouched"][key] = [refusals(client.post(url, pages[key].data)), stored(key)]
    return seen


def main():
    seed()
    setup_test_environment()
    from django.contrib.auth.models import User

    report = StringIO()
    if settings.PIPIT:
        call_command("pipit_report", stdout=report)
    users = {name: observe(User.objects.get(username=name)) for name in ACCOUNTS}
    print(json.dumps({"users": users, "report": report.getvalue()}))


if __name__ == "__main__":
    main()
