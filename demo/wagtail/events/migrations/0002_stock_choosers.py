import django.db.models.deletion
import modelcluster.fields
import wagtail.fields
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("events", "0001_initial"),
        ("wagtaildocs", "0014_alter_document_file_size"),
        ("wagtailimages", "0027_image_description"),
    ]

    operations = [
        migrations.AddField(
            model_name="eventpage",
            name="programme",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to="wagtaildocs.document",
            ),
        ),
        migrations.AddField(
            model_name="eventpage",
            name="section",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to="wagtailcore.page",
            ),
        ),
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
                    ("figure", 7),
                    ("download", 8),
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
                    7: ("wagtail.images.blocks.ImageBlock", [], {}),
                    8: ("wagtail.documents.blocks.DocumentChooserBlock", (), {}),
                },
            ),
        ),
        migrations.CreateModel(
            name="GalleryPicture",
            fields=[
                ("id", models.AutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("sort_order", models.IntegerField(blank=True, editable=False, null=True)),
                (
                    "image",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="wagtailimages.image"
                    ),
                ),
                (
                    "page",
                    modelcluster.fields.ParentalKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="gallery", to="events.eventpage"
                    ),
                ),
            ],
            options={
                "ordering": ["sort_order"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Screening",
            fields=[
                ("id", models.AutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("sort_order", models.IntegerField(blank=True, editable=False, null=True)),
                (
                    "city",
                    models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name="+", to="events.city"),
                ),
                (
                    "page",
                    modelcluster.fields.ParentalKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="screenings", to="events.eventpage"
                    ),
                ),
            ],
            options={
                "ordering": ["sort_order"],
                "abstract": False,
            },
        ),
    ]
