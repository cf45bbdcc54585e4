from typing import Any

from django.apps import AppConfig
from django.contrib.staticfiles import finders
from django.core import checks


def check_static_files(**kwargs: Any) -> list[checks.CheckMessage]:
    if finders.find("oriel/oriel.min.css"):
        return []
    hint = "Copy Oriel's dist folder to oriel/static/oriel."
    return [checks.Warning("Oriel's stylesheet is not among the static files.", hint=hint, id="oriel.W001")]


class OrielConfig(AppConfig):
    name = "oriel"

    def ready(self) -> None:
        checks.register(check_static_files, checks.Tags.staticfiles)
