"""One model's chooser. A host makes its own kinds by giving it other parts."""

from __future__ import annotations

from typing import Any

from django.db.models import Model

from .creator import Creator
from .declaration import Declaration
from .finder import Finder
from .rights import Rights
from .serializer import Serializer
from .tag import Tag


class ModelChooser:
    declaration_class = Declaration
    rights_class = Rights
    finder_class = Finder
    serializer_class = Serializer
    tag_class = Tag
    creator_class = Creator

    def __init__(self, model: type[Model], **options: Any) -> None:
        self.declared = self.declaration_class(model, **options)
        self.model = model
        self.name = self.declared.name
        self.rights = self.rights_class(self.declared)
        self.finder = self.finder_class(self.declared)
        self.serializer = self.serializer_class(self.declared)
        self.tag = self.tag_class(self.rights)

    @property
    def url(self) -> str:
        return self.declared.url
