import copy
from typing import Any

from django import forms
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import QuerySet
from django.forms.models import ModelChoiceIterator
from django.urls import reverse


def can_look_up(queryset: QuerySet, key: str, value: str) -> bool:
    """A refused form holds whatever was posted, and databases fail on some of it."""
    column = queryset.model._meta.pk if key == "pk" else queryset.model._meta.get_field(key)
    # The key of a model that extends another is a relation.
    column = getattr(column, "target_field", column)
    try:
        typed = column.to_python(value)
    except ValidationError:
        return False
    return abs(typed) < 2**63 if isinstance(typed, int) else value != "" and "\x00" not in value


class SearchSelect(forms.Select):
    """For a ModelChoiceField over a large table: prints only what is chosen, and asks a SearchView for the rest."""

    def __init__(self, view_name: str, attrs: dict[str, Any] | None = None) -> None:
        super().__init__(attrs)
        self.view_name = view_name

    def get_context(self, name: str, value: object, attrs: dict[str, Any] | None) -> dict[str, Any]:
        narrowed = copy.copy(self)
        narrowed.choices = self.chosen_among(self.format_value(value))
        narrowed.attrs = {"data-x-toggle": "select", "data-x-source": reverse(self.view_name), **self.attrs}
        if self.allow_multiple_selected:
            narrowed.attrs.setdefault("data-x-chips", True)
        elif not self.is_required:
            narrowed.attrs.setdefault("data-x-clearable", True)
        return forms.Select.get_context(narrowed, name, value, attrs)

    def chosen_among(self, values: list[str]) -> list[tuple[object, str]]:
        if not isinstance(self.choices, ModelChoiceIterator):
            raise ImproperlyConfigured(f"{type(self).__name__} needs a field that chooses from a queryset.")
        field, queryset = self.choices.field, self.choices.queryset
        key = field.to_field_name or "pk"
        usable = [value for value in values if can_look_up(queryset, key, value)]
        blank = [] if self.allow_multiple_selected else [("", field.empty_label or "")]
        return blank + [self.choices.choice(row) for row in queryset.filter(**{f"{key}__in": usable})]

    def use_required_attribute(self, initial: object) -> bool:
        # Django would query the table to learn whether the first option is blank.
        return True


class SearchSelectMultiple(SearchSelect, forms.SelectMultiple):
    """The same for a ModelMultipleChoiceField, with chips."""
