import wagtail.fields
from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [
        ("events", "0002_stock_choosers"),
    ]

    operations = [
        migrations.AlterField(
            model_name="eventpage",
            name="body",
            field=wagtail.fields.StreamField(
                [
                    ("paragraph", 0),
                    ("tour_stop", 3),
                    ("person", 4),
                    ("page", 5),
                    ("picture", 6),
                    ("link", 7),
                    ("figure", 8),
                    ("download", 9),
                ],
                blank=True,
                block_lookup={
                    0: ("wagtail.blocks.RichTextBlock", (), {}),
                    1: ("pipit.wagtail.blocks.ChooserBlock", ("events.Country",), {}),
                    2: (
                        "pipit.wagtail.blocks.ChooserBlock",
                        ("events.City",),
                        {"help_text": "One of the country's cities."},
                    ),
                    3: ("wagtail.blocks.StructBlock", [[("country", 1), ("city", 2)]], {}),
                    4: ("pipit.wagtail.blocks.ChooserBlock", ("events.Person",), {"help_text": "Shown as a portrait."}),
                    5: ("pipit.wagtail.blocks.ChooserBlock", ("wagtailcore.Page",), {"icon": "doc-empty-inverse"}),
                    6: ("pipit.wagtail.blocks.ChooserBlock", ("wagtailimages.Image",), {"icon": "image"}),
                    7: ("pipit.wagtail.blocks.LinkBlock", (), {"help_text": "A page, a document or an address."}),
                    8: ("wagtail.images.blocks.ImageBlock", [], {}),
                    9: ("wagtail.documents.blocks.DocumentChooserBlock", (), {}),
                },
            ),
        ),
    ]
