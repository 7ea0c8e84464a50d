from dal import autocomplete
from django.urls import path

from events.models import City, Event


class ForwardingView(autocomplete.Select2QuerySetView):
    forwarded_field = None

    def get_queryset(self):
        rows = super().get_queryset()
        value = self.forwarded.get(self.forwarded_field)
        if not value:
            return rows
        # A multiple select forwards a list.
        return rows.filter(**{f"{self.forwarded_field}__in": value if isinstance(value, list) else [value]})


urlpatterns = [
    path("events/", ForwardingView.as_view(model=Event, model_field_name="title", forwarded_field="status")),
    path("cities/", ForwardingView.as_view(model=City, forwarded_field="country")),
]
