"""Native date and time inputs. They hold ISO values only, and a browser empties one that is given any other."""

import copy
import datetime
import re
from typing import Any

from django import forms

DAY = r"\d{4}-\d\d-\d\d"
TIME = r"\d\d:\d\d(:\d\d(\.\d{1,3})?)?"
ISO_PATTERNS = {"date": DAY, "time": TIME, "datetime-local": f"{DAY}[T ]{TIME}"}


def native_type(field: forms.Field) -> str | None:
    """The type of input that suits a field, if the field reads what such an input posts."""
    if isinstance(field, forms.DateTimeField):
        return "datetime-local"
    if isinstance(field, forms.DateField) and "%Y-%m-%d" in field.input_formats:
        return "date"
    if isinstance(field, forms.TimeField) and {"%H:%M", "%H:%M:%S"} <= set(field.input_formats):
        return "time"
    return None


def as_native(widget: forms.Widget, field: forms.Field, is_part: bool = False) -> forms.Widget:
    """Makes Django's default date and time widgets native. One with a `format` or `type` of its own stays as it is."""
    if isinstance(widget, forms.MultiWidget) and len(getattr(field, "fields", ())) == len(widget.widgets):
        widget = copy.copy(widget)
        widget.widgets = [as_native(*pair, is_part=True) for pair in zip(widget.widgets, field.fields, strict=True)]
        return widget

    # django-filter makes its ranges of text inputs.
    defaults = [forms.DateInput, forms.TimeInput, forms.DateTimeInput, *([forms.TextInput] if is_part else [])]
    is_default = type(widget) in defaults and not getattr(widget, "format", None) and "input_type" not in vars(widget)
    input_type = native_type(field) if is_default else None
    if input_type:
        widget = copy.copy(widget)
        widget.input_type = input_type
    return widget


def iso_text(value: object, input_type: str) -> str:
    if isinstance(value, datetime.date) and not isinstance(value, datetime.datetime):
        value = datetime.datetime.combine(value, datetime.time())
    if not isinstance(value, datetime.datetime | datetime.time):
        return "" if value is None else str(value)

    # The field has moved it to the current time zone, and reads it back in that.
    text = value.replace(tzinfo=None).isoformat(timespec="seconds" if value.second else "minutes")
    return {"date": text.partition("T")[0], "time": text.rpartition("T")[2]}.get(input_type, text)


class IsoInput(forms.widgets.Input):
    def __init__(self, original: forms.Widget, input_type: str) -> None:
        super().__init__({**original.attrs, "type": input_type})
        self.template_name = original.template_name
        self.is_required = original.is_required

    def get_context(self, name: str, value: object, attrs: dict[str, Any] | None) -> dict[str, Any]:
        text = iso_text(value, self.input_type)
        context = super().get_context(name, text, attrs)
        widget = context["widget"]
        if text and not re.fullmatch(ISO_PATTERNS[self.input_type], text):
            # It came from a link or a string in `initial`. As text, it is at least not lost.
            widget["type"] = "text"
        elif text.count(":") == 2:
            widget["attrs"].setdefault("step", 1)
        return context


def with_iso_values(widget: forms.Widget, inherited_type: str | None = None) -> forms.Widget:
    if isinstance(widget, forms.MultiWidget):
        # Its `type` goes to all of its parts.
        parts = [with_iso_values(part, widget.attrs.get("type")) for part in widget.widgets]
        widget = copy.copy(widget)
        widget.widgets = parts
        return widget
    input_type = inherited_type or getattr(widget, "input_type", None)
    return IsoInput(widget, input_type) if input_type in ISO_PATTERNS else widget
