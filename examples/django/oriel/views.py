from collections.abc import Sequence
from typing import Any

from django.contrib.auth import get_permission_codename
from django.contrib.auth.mixins import PermissionRequiredMixin
from django.core.exceptions import ImproperlyConfigured
from django.db.models import Model, Q, QuerySet
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.cache import patch_vary_headers
from django.views import View
from django.views.generic.list import MultipleObjectMixin

# Bounds on what a request may ask of the database.
MOST_WORDS = 10
MOST_PAGES = 10_000


class SearchView(PermissionRequiredMixin, MultipleObjectMixin, View):
    """Answers a SearchSelect, for users who may view the model. Each word must be in one of the `search_fields`."""

    search_fields: Sequence[str] = ()
    # The form field's `to_field_name`, if it has one.
    value_field = "pk"
    paginate_by = 20
    # A select can do nothing with the sign-in page.
    raise_exception = True

    def get_permission_required(self) -> Sequence[str]:
        if self.permission_required is not None:
            return super().get_permission_required()
        options = (self.model or self.get_queryset().model)._meta
        return [f"{options.app_label}.{get_permission_codename('view', options)}"]

    def label_from_instance(self, row: Model) -> str:
        return str(row)

    def search(self, text: str) -> QuerySet:
        if not self.search_fields:
            raise ImproperlyConfigured(f"{type(self).__name__} needs search_fields.")
        rows = self.get_queryset()
        for word in text.replace("\x00", " ").split()[:MOST_WORDS]:
            rows = rows.filter(Q(*[(f"{name}__icontains", word) for name in self.search_fields], _connector=Q.OR))
        crosses_relations = any("__" in name for name in self.search_fields)
        return in_stable_order(rows.distinct() if crosses_relations else rows)

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> JsonResponse:
        try:
            page = min(max(int(request.GET.get("page", "")), 1), MOST_PAGES)
        except ValueError:
            page = 1
        start = (page - 1) * self.paginate_by
        # One row too many tells whether there are more, without counting the table.
        rows = list(self.search(request.GET.get("q", ""))[start : start + self.paginate_by + 1])
        results = [
            {"id": str(row.serializable_value(self.value_field)), "text": self.label_from_instance(row)}
            for row in rows[: self.paginate_by]
        ]
        return JsonResponse({"results": results, "pagination": {"more": len(rows) > self.paginate_by}})


def in_stable_order(rows: QuerySet) -> QuerySet:
    """Rows that tie could otherwise show on two pages, or on none."""
    return rows.order_by(*(rows.query.order_by or rows.model._meta.ordering), "pk")


class SortMixin:
    """For a ListView: orders by one of `sort_fields`, as the links of `{% sort_header %}` ask."""

    sort_fields: Sequence[str] = ()

    def get_ordering(self) -> Sequence[str] | None:
        sort = self.request.GET.get("sort", "")
        return [sort, "pk"] if sort.removeprefix("-") in self.sort_fields else super().get_ordering()


class ModalFormMixin:
    """For a form view: answers htmx with the form in a modal, and anything else with its usual page."""

    modal_template_name = "oriel/modal_form.html"

    @property
    def is_modal(self) -> bool:
        headers = self.request.headers
        return "HX-Request" in headers and not ("HX-Boosted" in headers or "HX-History-Restore-Request" in headers)

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        response = super().dispatch(request, *args, **kwargs)
        patch_vary_headers(response, ["HX-Request"])
        return response

    def get_template_names(self) -> list[str]:
        return [self.modal_template_name] if self.is_modal else super().get_template_names()

    def get_prefix(self) -> str | None:
        # The page behind may have a field of the same name, whose id the modal's labels would lead to.
        return super().get_prefix() or ("modal" if self.is_modal else None)

    def form_valid(self, form: BaseForm) -> HttpResponse:
        response = super().form_valid(form)
        # The page behind loads again, with its filter, its page number and the new message.
        return HttpResponse(status=204, headers={"HX-Refresh": "true"}) if self.is_modal else response

    def form_invalid(self, form: BaseForm) -> HttpResponse:
        response = super().form_invalid(form)
        if self.is_modal:
            response.status_code = 422
        return response
