from blog.models import Advert, Author, Badge, Category, Country, Sponsor
from wagtail.documents.models import Document
from wagtail.images.models import Image
from wagtail.models import Page

from pipit.choosers import register_chooser

for model in [Page, Image, Document, Advert, Badge, Category, Country, Sponsor]:
    register_chooser(model, default=True)
register_chooser(Author, linked_fields=["country"], default=True)
