"""Makes the tables and fills them. Its argument is the password of every account."""

import sys

import django
from django.core.management import call_command

CITIES = [
    ("Paris", 1, {}),
    ("Lyon", 1, {}),
    ("Berlin", 2, {}),
    ("Bonn", 2, {"active": False}),
    ("Troy", 2, {"ruined": True}),
]
EDITING = [f"{action}_{model}" for action in ["add", "change"] for model in ["survey", "answer", "event", "stop"]]
ACCOUNTS = {"editor": EDITING, "viewer": [*EDITING, "view_city", "view_product", "change_user"], "superuser": []}


def seed(password=None):
    django.setup()
    from django.contrib.auth.models import Permission, User

    from .models import City, Country, Event, Product, Survey

    call_command("migrate", run_syncdb=True, verbosity=0)
    Country.objects.bulk_create([Country(name="France"), Country(name="Germany")])
    for key, (name, country, others) in enumerate(CITIES, 1):
        City.objects.create(name=name, country_id=country, code=key, **others)
    Product.objects.bulk_create([Product(sku="SKU_40", name="Lamp"), Product(sku="2", name="Desk")])
    for name, codenames in ACCOUNTS.items():
        user = User.objects.create_user(name, password=password, is_staff=True, is_superuser=name == "superuser")
        user.user_permissions.set(Permission.objects.filter(codename__in=codenames))

    # The first survey's values are on offer in every field. The second's have since been narrowed away.
    keys = [field.attname for field in Survey._meta.fields if field.related_model is City]
    for city in [1, 4]:
        survey = Survey.objects.create(name="Survey", product_id="SKU_40", **dict.fromkeys(keys, city))
        survey.answer_set.create(plain_id=city, in_formset_id=city)
        for field in Survey._meta.many_to_many:
            getattr(survey, field.name).set([2, city])
    for name, city in [("Fair", 1), ("Gala", 2), ("Show", 1), ("Talk", 1)]:
        promotion = {"blurb": "Free entry", "featured": True, "prize_id": "2"}
        event = Event.objects.create(name=name, country_id=1, city_id=city, product_id="SKU_40", **promotion)
        event.twins.add(2)
        event.stop_set.create(origin_id=1, destination_id=2, product_id="2")


if __name__ == "__main__":
    seed(sys.argv[1])
