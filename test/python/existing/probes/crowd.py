"""More than a page of rows for each chooser in the benchmark."""

from blog.models import Author, BlogPage
from blog.seed import add_files
from wagtail.models import Collection, Page


def fill():
    home, collection = Page.objects.get(title="Biology"), Collection.objects.get(name="Biology")
    for at in range(40):
        home.add_child(instance=BlogPage(title=f"Post {at}")).save_revision()
        Author.objects.create(surname=f"Author {at}")
        add_files(f"Picture {at}", f"#{at * 6:02x}8040", collection)
    post = BlogPage.objects.get(title="Biology post")
    post.link = Page.objects.get(title="Post 3")
    post.save_revision().publish()
