from django import forms

from pipit.choosers import register_chooser
from pipit.widgets import Chooser, MultipleChooser, Slug

from .models import City, Fair

register_chooser(City)


class FairForm(forms.ModelForm):
    class Meta:
        model = Fair
        fields = ("title", "slug", "kind", "city", "stops", "budget", "featured", "sponsor")
        widgets = {  # noqa: RUF012
            "slug": Slug("title"),
            "city": Chooser(City),
            "stops": MultipleChooser(City),
            "sponsor": Chooser(City),
        }
