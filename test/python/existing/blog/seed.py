"""Two sites, a tree that has no site yet, and five users."""

from io import BytesIO

from django.contrib.auth.models import Group, Permission, User
from django.core.files.base import ContentFile
from django.core.files.images import ImageFile
from PIL import Image as Canvas
from wagtail.documents.models import Document
from wagtail.images.models import Image
from wagtail.models import Collection, GroupCollectionPermission, GroupPagePermission, Locale, Page, Site

from .models import (
    Advert,
    Author,
    Badge,
    BlogPage,
    Category,
    Country,
    Credit,
    Footer,
    GalleryImage,
    IndexPage,
    NoticePage,
    Office,
    Sponsor,
)


def picture(colour):
    file = BytesIO()
    Canvas.new("RGB", (400, 300), colour).save(file, "PNG")
    return file.getvalue()


def add_files(title, colour, collection):
    file = ImageFile(BytesIO(picture(colour)), name=f"{title}.png")
    image = Image.objects.create(title=title, description=f"A {colour} field", collection=collection, file=file)
    document = Document.objects.create(title=title, collection=collection, file=ContentFile(colour, f"{title}.txt"))
    for record in [image, document]:
        record.get_file_hash()
        record.tags.add(colour)


def add(parent, page):
    parent.add_child(instance=page).save_revision().publish()
    page.refresh_from_db()
    return page


def add_tree(name):
    home = add(Page.get_first_root_node(), IndexPage(title=name))
    add(add(home, IndexPage(title=f"{name} news")), BlogPage(title=f"{name} post"))
    add(home, NoticePage(title=f"{name} hours"))
    return home


def permissions(*codenames):
    return list(Permission.objects.filter(codename__in=codenames))


def add_users(physics, collection):
    confined, clerks = (Group.objects.create(name=name) for name in ["Physicists", "Clerks"])
    confined.permissions.set(permissions("access_admin"))
    clerks.permissions.set(permissions("access_admin", "change_footer", "change_office"))
    for permission in permissions("add_page", "change_page", "publish_page"):
        GroupPagePermission.objects.create(group=confined, page=physics, permission=permission)
    for permission in permissions("add_image", "choose_image", "add_document", "choose_document"):
        GroupCollectionPermission.objects.create(group=confined, collection=collection, permission=permission)
    User.objects.create_superuser("superuser", password="pipit-demo")
    for name, group in [("editor", "Editors"), ("moderator", "Moderators"), ("physicist", confined), ("clerk", clerks)]:
        User.objects.create_user(name, password="pipit-demo").groups.add(Group.objects.get(name=group))


def fill_post(post):
    """Some of its picks are ones that no chooser would offer now."""
    page, image, document = (
        lambda title, model=model: model.objects.get(title=title) for model in (Page, Image, Document)
    )
    curie, meitner = (Author.objects.get(surname=name) for name in ["Curie", "Meitner"])
    post.country, post.author, post.editor, post.thanks = curie.country, meitner, curie, [curie, meitner]
    post.advert_id, post.image, post.document = "old_1", image("Cells"), document("Prism")
    post.related, post.anywhere = page("Biology post"), Page.get_first_root_node()
    post.credits, post.gallery = [Credit(author=meitner)], [GalleryImage(image=image("Prism"))]
    figure = {"image": image("Prism"), "alt_text": "A prism", "decorative": False}
    table = {
        "columns": [{"type": "picture", "heading": "Look"}],
        "rows": [{"values": [image("Cells").pk]}],
        "caption": "",
    }
    post.body = [
        *[("page", page("Biology hours")), ("post", post), ("picture", image("Embargoed")), ("figure", figure)],
        *[("file", document("Cells")), ("advert", Advert.objects.get(pk="old_1")), ("quote", {"author": meitner})],
        ("files", [document("Prism")]),
        ("table", post.body.stream_block.child_blocks["table"].to_python(table)),
    ]
    post.save_revision().publish()


def seed():
    german = Locale.objects.create(language_code="de")
    france, austria = (Country.objects.create(name=name) for name in ["France", "Austria"])
    for surname, country, biography in [
        ("Curie", france, "Radioactivity"),
        ("Châtelet", france, "Energy"),
        ("Germain", france, "Elasticity"),
        ("Pasteur", france, "Microbes"),
        ("Meitner", austria, "Fission"),
    ]:
        Author.objects.create(surname=surname, country=country, biography=biography)
    Category.objects.create(name="Talks", live=False).copy_for_translation(german).save()
    Advert.objects.bulk_create([Advert(id="old_1", name="Last year", running=False), Advert(id="new_40", name="Now")])
    for model in [Sponsor, Badge, Office]:
        model.objects.create(name="First")

    Page.objects.filter(depth=2).delete()
    physics, biology, _chemistry = map(add_tree, ["Physics", "Biology", "Chemistry"])
    add(physics, NoticePage(title="Embargoed"))
    for home, hostname in [(physics, "127.0.0.1"), (biology, "biology.test")]:
        site = Site.objects.create(
            site_name=home.title, hostname=hostname, root_page=home, is_default_site=home == physics
        )
        Footer.objects.create(site=site, body=[("page", home)])
    post = BlogPage.objects.get(title="Physics post")
    translation = post.copy_for_translation(german, copy_parents=True)
    translation.title = "Physikbeitrag"
    translation.save_revision().publish()

    ours, theirs = (Collection.get_first_root_node().add_child(name=name) for name in ["Physics", "Biology"])
    for files in [
        ("Prism", "purple", ours),
        ("Orbit", "navy", ours),
        ("Embargoed", "red", ours),
        ("Cells", "green", theirs),
    ]:
        add_files(*files)
    fill_post(post)
    add_users(physics, ours)
