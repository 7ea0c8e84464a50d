"""The files that fit Pipit to the admin's links, lists and fieldsets."""

from django import forms

from ..markup import PipitMedia

ADMIN_MEDIA = forms.Media(PipitMedia) + forms.Media(
    css={"all": [*PipitMedia.css["all"], "pipit/django-admin-habits.css"]}, js=["pipit/django-related-links.js"]
)
