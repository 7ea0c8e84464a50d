import os

import fairs
from flask import Flask, request
from flask_admin import Admin
from flask_admin.contrib.sqla import ModelView
from flask_admin.form import Select2Widget
from flask_admin.theme import Bootstrap4Theme
from flask_sqlalchemy import SQLAlchemy
from pipit_widgets import Chooser


class FairView(ModelView):
    form_columns = ("name", "country", "city")
    form_args = {"city": {"widget": Chooser(Select2Widget(), **fairs.CHOOSER), "validators": [fairs.not_bonn]}}  # noqa: RUF012
    edit_template = "flask_edit.html"


app = Flask(__name__, static_folder=fairs.PIPIT, static_url_path="/static/pipit")
app.config.update(SECRET_KEY="not-a-secret", SQLALCHEMY_DATABASE_URI=fairs.DATABASE_URL)
app.add_url_rule("/api/cities/", "cities", lambda: fairs.cities(request.args))
app.add_url_rule("/api/cities/<int:key>/", "city", fairs.city)
admin = Admin(app, theme=Bootstrap4Theme(swatch=os.environ.get("SWATCH", "default")))
admin.add_view(FairView(fairs.Fair, SQLAlchemy(app)))
