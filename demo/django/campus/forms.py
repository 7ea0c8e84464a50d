from django import forms
from django.urls import reverse_lazy

from pipit.widgets import Chooser, GenericChooser, Slug, autocomplete_url

from .models import City, Country, Location, Person


class LocationForm(forms.ModelForm):
    class Meta:
        widgets = {"slug": Slug("name")}


class PersonForm(forms.ModelForm):
    class Meta:
        widgets = {
            "slug": Slug("name", allow_unicode=True),
            "birthplace": Chooser(autocomplete_url(Person, "birthplace"), dialect="select2"),
        }


class EventForm(forms.ModelForm):
    class Meta:
        widgets = {
            "slug": Slug("title", prefix="/events/"),
            "location": Chooser(Location, linked_fields={"site": {"name": "site", "required": True}}, list_all=True),
            "blurb": forms.Textarea({"rows": 3, "cols": 50}),
            "poster_person": Chooser(reverse_lazy("person-list")),
        }


class HighlightForm(forms.ModelForm):
    class Meta:
        widgets = {"object_id": GenericChooser([Location, Person, City])}


class FieldTripForm(forms.Form):
    country = forms.ModelChoiceField(Country.objects.all())
    city = forms.ModelChoiceField(City.objects.all())

    def clean(self) -> dict:
        country, city = self.cleaned_data.get("country"), self.cleaned_data.get("city")
        if country and city and city.country != country:
            self.add_error("city", f"{city} is not in {country}.")
        return self.cleaned_data
