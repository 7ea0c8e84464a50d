import fairs
from pipit_widgets import Chooser
from sqladmin import Admin, ModelView
from starlette.applications import Starlette
from starlette.responses import JSONResponse
from starlette.staticfiles import StaticFiles
from wtforms.widgets import Select


class FairView(ModelView, model=fairs.Fair):
    form_columns = ("name", "country", "city")
    form_args = {"city": {"widget": Chooser(Select(), **fairs.CHOOSER), "validators": [fairs.not_bonn]}}  # noqa: RUF012
    edit_template = "sqladmin_edit.html"


app = Starlette()
app.mount("/static/pipit", StaticFiles(directory=fairs.PIPIT))
app.add_route("/api/cities/", lambda request: JSONResponse(fairs.cities(request.query_params)))
app.add_route("/api/cities/{key:int}/", lambda request: JSONResponse(fairs.city(request.path_params["key"])))
Admin(app, fairs.engine, templates_dir=str(fairs.HERE / "templates")).add_view(FairView)
