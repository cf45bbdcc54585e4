from typing import Any

from django.forms import BoundField, Widget
from django.forms.renderers import DjangoTemplates
from django.utils.safestring import SafeString

from .dates import with_iso_values


class IsoBoundField(BoundField):
    """However a field is printed, a widget that was given `type="date"` or its like gets a value that it can hold."""

    def as_widget(
        self, widget: Widget | None = None, attrs: dict[str, Any] | None = None, only_initial: bool = False
    ) -> SafeString:
        return super().as_widget(with_iso_values(widget or self.field.widget), attrs, only_initial)


class OrielRenderer(DjangoTemplates):
    """For FORM_RENDERER. The admin lays its fields out by itself, so it stays as it is."""

    form_template_name = "oriel/forms/form.html"
    formset_template_name = "oriel/forms/formset.html"
    field_template_name = "oriel/forms/field.html"
    bound_field_class = IsoBoundField
