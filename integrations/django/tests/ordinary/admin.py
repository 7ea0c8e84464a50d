from importlib import import_module

from django import forms
from django.conf import settings
from django.contrib import admin

from .models import Answer, City, Country, Product, Survey

#: Unfold has its own admin classes. The other themes have only templates.
theme = import_module("unfold.admin") if settings.THEME == "unfold" else admin

ACTIVE = City.objects.filter(active=True)


class StarredSelect(forms.Select):
    pass


def named_widgets():
    """The one place where this project knows of Pipit."""
    if not settings.PIPIT:
        return {}
    from pipit.widgets import Chooser

    return {name: Chooser(City) for name in ["named", "named_narrowed", "named_limited", "named_autocomplete"]}


class SurveyForm(forms.ModelForm):
    declared = forms.ModelChoiceField(ACTIVE, required=False)

    class Meta:
        widgets = named_widgets()

    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        for name in ["in_init", "named_narrowed", "many_narrowed"]:
            self.fields[name].queryset = ACTIVE
        self.fields["wider"].queryset = City.with_ruins.all()
        self.fields["worded"].label_from_instance = lambda city: f"City {city.code}"
        self.fields["listed"].choices = [(city.pk, city.name) for city in ACTIVE.all()]


class AnswerFormSet(theme.TabularInline.formset):
    def add_fields(self, form, index):
        super().add_fields(form, index)
        form.fields["in_formset"].queryset = ACTIVE


class AnswerInline(theme.TabularInline):
    model = Answer
    formset = AnswerFormSet
    extra = 0


@admin.register(Survey)
class SurveyAdmin(theme.ModelAdmin):
    form = SurveyForm
    inlines = (AnswerInline,)
    autocomplete_fields = ("autocomplete", "named_autocomplete")
    raw_id_fields = ("raw",)
    radio_fields = {"radio": admin.HORIZONTAL}  # noqa: RUF012
    filter_horizontal = ("many_horizontal",)

    def formfield_for_foreignkey(self, db_field, request, **kwargs):
        kwargs |= {
            "in_formfield": {"queryset": ACTIVE},
            "opted_out": {"widget": forms.Select},
            "own_widget": {"widget": StarredSelect},
        }.get(db_field.name, {})
        field = super().formfield_for_foreignkey(db_field, request, **kwargs)
        if db_field.name == "after_formfield" or (db_field.name == "by_user" and not request.user.is_superuser):
            field.queryset = ACTIVE
        return field

    def get_field_queryset(self, db, db_field, request):
        return ACTIVE if db_field.name == "in_field_queryset" else super().get_field_queryset(db, db_field, request)

    def get_form(self, request, obj=None, **kwargs):
        form = super().get_form(request, obj, **kwargs)
        form.base_fields["in_get_form"].queryset = ACTIVE
        return form

    def render_change_form(self, request, context, *args, **kwargs):
        context["adminform"].form.fields["in_view"].queryset = ACTIVE
        return super().render_change_form(request, context, *args, **kwargs)


@admin.register(City)
class CityAdmin(theme.ModelAdmin):
    fields = ("name", "country")
    search_fields = ("name",)
    ordering = ("-name",)

    def get_queryset(self, request):
        return super().get_queryset(request).filter(active=True)


admin.site.register([Country, Product], theme.ModelAdmin)
