import json
from typing import Any

from django import template
from django.conf import settings
from django.contrib.messages import constants
from django.contrib.messages.storage.base import Message
from django.core.paginator import Page
from django.core.serializers.json import DjangoJSONEncoder
from django.template import RequestContext

register = template.Library()

TONES = {constants.ERROR: "danger", constants.WARNING: "warning", constants.SUCCESS: "success"}


@register.filter
def tone(message: Message) -> str:
    """By its level, so that MESSAGE_TAGS stays as the admin needs it."""
    return next((name for level, name in TONES.items() if message.level >= level), "informative")


@register.simple_tag
def oriel_config() -> str:
    """The setting ORIEL_CONFIG, as the script reads it."""
    return json.dumps(getattr(settings, "ORIEL_CONFIG", {}), cls=DjangoJSONEncoder)


def link_to(context: RequestContext, **changes: object) -> str:
    """The request's query with some parameters replaced. `None` leaves one out."""
    query = context.request.GET.copy()
    for name, value in changes.items():
        query.setlist(name, [] if value is None else [str(value)])
    return f"?{query.urlencode()}"


@register.inclusion_tag("oriel/parts/pagination.html", takes_context=True)
def pagination(context: RequestContext, page: Page | None, parameter: str = "page") -> dict[str, Any]:
    if page is None or not page.has_other_pages():
        return {}

    def link(number: object) -> str | None:
        return link_to(context, **{parameter: number}) if number in page.paginator.page_range else None

    numbers = page.paginator.get_elided_page_range(page.number, on_each_side=1, on_ends=1)
    return {
        "current": page.number,
        "pages": [(number, link(number) if isinstance(number, int) else None) for number in numbers],
        "previous": link(page.number - 1),
        "next": link(page.number + 1),
    }


@register.inclusion_tag("oriel/parts/sort_header.html", takes_context=True)
def sort_header(context: RequestContext, name: str, label: str, numeric: bool = False) -> dict[str, Any]:
    """A column's heading, which sorts by it and starts again at the first page."""
    direction = {name: "ascending", f"-{name}": "descending"}.get(context.request.GET.get("sort"), "none")
    link = link_to(context, sort=f"-{name}" if direction == "ascending" else name, page=None)
    return {"label": label, "direction": direction, "link": link, "numeric": numeric}
