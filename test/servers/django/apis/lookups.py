"""The django-filter lookups that DRF and JSON:API both offer."""

RANGE = ["exact", "gte", "lte", "gt", "lt"]

NAMED = {"id": ["exact", "in"], "name": ["exact", "icontains"]}
CITY = {**NAMED, "country": ["exact", "in"]}
EVENT = {
    "id": ["exact", "in"],
    "title": ["exact", "icontains"],
    "status": ["exact", "in"],
    "seats": RANGE,
    "starts": [*RANGE, "isnull"],
    "featured": ["exact"],
    "note": ["isnull"],
    "site": ["exact"],
    "city": ["exact", "in", "isnull"],
    "city__country": ["exact"],
}
