"""What the form templates need."""

import copy

from django import forms, template
from django.forms.formsets import DELETION_FIELD_NAME
from django.forms.utils import ErrorList
from django.utils.safestring import SafeString

from ..dates import as_native

register = template.Library()

# Oriel's templates, by the one of Django's that they replace. A widget with a template of its own keeps it.
TEMPLATES = {
    forms.RadioSelect.template_name: "oriel/widgets/choices.html",
    forms.CheckboxSelectMultiple.template_name: "oriel/widgets/choices.html",
    forms.ClearableFileInput.template_name: "oriel/widgets/clearable_file.html",
}
CLASSES = {"checkbox": "Checkbox", "radio": "Radio", "select": "Select"}


def class_of(widget: forms.Widget) -> str:
    if isinstance(widget, forms.Textarea):
        return "Input"
    # The parts of a MultiWidget are left to `.Form`.
    input_type = None if isinstance(widget, forms.SelectDateWidget) else getattr(widget, "input_type", None)
    return CLASSES.get(input_type, "Input") if input_type and input_type != "color" else ""


@register.filter
def control(field: forms.BoundField) -> SafeString:
    """A field's widget with Oriel's class. It prints a copy, so the form's own widget stays as it is."""
    widget = copy.copy(as_native(field.field.widget, field.field))
    widget.template_name = TEMPLATES.get(widget.template_name, widget.template_name)
    own_classes = widget.attrs.get("class", "").split()
    classes = own_classes if "Switch" in own_classes else [*class_of(widget).split(), *own_classes]
    html = field.as_widget(widget, {"class": " ".join(dict.fromkeys(classes))} if classes else None)
    return html + field.as_hidden(only_initial=True) if field.field.show_hidden_initial else html


@register.filter
def is_checkbox(field: forms.BoundField) -> bool:
    return isinstance(field.field.widget, forms.CheckboxInput)


@register.filter
def is_choice_list(field: forms.BoundField) -> bool:
    return isinstance(field.field.widget, forms.RadioSelect)


@register.filter
def rows(formset: forms.BaseFormSet) -> list[forms.BaseForm]:
    """A formset overlooks the errors of a row that is to be deleted. Printed, they would bring the row back."""
    for row in formset:
        if row.errors and row.cleaned_data.get(DELETION_FIELD_NAME):
            row.errors.clear()
    return formset.forms


@register.filter
def row_fields(row: forms.BaseForm) -> list[forms.BoundField]:
    """Without the checkbox that deletes the row, which stands beside the button that ticks it."""
    return [field for field in row.visible_fields() if field.name != DELETION_FIELD_NAME]


@register.filter
def row_errors(row: forms.BaseForm) -> ErrorList:
    """Those of no visible field."""
    return row.get_context()["errors"]


@register.filter
def is_removable(row: forms.BaseForm, formset: forms.BaseFormSet) -> bool:
    """A stored row that only left the page would stay stored."""
    return DELETION_FIELD_NAME in row.fields or row not in formset.initial_forms
