"""Prints forms as the installed libraries do by default, as JSON: `print_forms.py django`, `filter` or `wtforms`.

tests/components/form/django-3.2.json is what `django` gave with Django 3.2.
"""

import json
import sys

import django
from django import forms
from django.conf import settings
from django.http import QueryDict

settings.configure(
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes"],
    AUTH_PASSWORD_VALIDATORS=[
        {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
        for name in ["MinimumLength", "NumericPassword"]
    ],
)
django.setup()


def pairs(*labels: str) -> list[tuple[str, str]]:
    return [(label.lower(), label) for label in labels]


COUNTRIES = "Austria Belgium Chile Denmark Egypt France Ghana Hungary India Japan Kenya"


class StoredFile(str):
    url = "/stored"


def django_forms() -> dict[str, str]:
    from django.contrib.auth.password_validation import password_validators_help_text_html

    class MemberForm(forms.Form):
        required_css_class = "needed"
        error_css_class = "wrong"

        token = forms.CharField(widget=forms.HiddenInput, required=False)
        name = forms.CharField(help_text="As on your passport.")
        city = forms.CharField(required=False)
        password = forms.CharField(widget=forms.PasswordInput, help_text=password_validators_help_text_html())
        country = forms.ChoiceField(choices=[("", "---"), *pairs(*COUNTRIES.split())])
        languages = forms.MultipleChoiceField(choices=pairs("Czech", "Dutch", "Greek"), required=False)
        joined = forms.DateField(widget=forms.DateInput({"type": "date"}))
        born = forms.DateField(widget=forms.SelectDateWidget(years=range(1990, 2010)), required=False)
        notes = forms.CharField(widget=forms.Textarea({"rows": 2}), required=False)
        level = forms.ChoiceField(choices=pairs("Beginner", "Expert"), widget=forms.RadioSelect, help_text="Be honest.")
        instruments = forms.MultipleChoiceField(
            choices=[("Wind", pairs("Flute", "Oboe")), ("Strings", pairs("Viola", "Cello"))],
            widget=forms.CheckboxSelectMultiple,
        )
        photo = forms.FileField(required=False, initial=StoredFile("members/2027/portrait_of_a_new_member.jpeg"))
        terms = forms.BooleanField(help_text="You can leave at any time.")

        def clean(self) -> None:
            raise forms.ValidationError("The club is full.")

    around = {"as_div": "{}", "as_p": "{}", "as_ul": "<ul>{}</ul>", "as_table": "<table>{}</table>"}
    return {
        f"{layout}{state}": html.format(getattr(form, layout)())
        for state, form in {"": MemberForm(), " refused": MemberForm(QueryDict())}.items()
        for layout, html in around.items()
        if hasattr(form, layout)
    }


def filter_forms() -> dict[str, str]:
    import django_filters
    from django.contrib.auth.models import User

    settings.INSTALLED_APPS.append("django_filters")
    django.apps.apps.set_installed_apps(settings.INSTALLED_APPS)

    class UserFilter(django_filters.FilterSet):
        id = django_filters.RangeFilter(label="Number")
        last_login = django_filters.DateFromToRangeFilter(
            label="Last seen", widget=django_filters.widgets.DateRangeWidget({"type": "date"})
        )

    form = UserFilter(queryset=User.objects.none()).form
    return {"as_div": form.as_div(), "as_p": form.as_p()}


def wtforms_forms() -> dict[str, str]:
    import wtforms

    class MemberForm(wtforms.Form):
        name = wtforms.StringField(validators=[wtforms.validators.DataRequired()])
        password = wtforms.PasswordField()
        country = wtforms.SelectField(choices=pairs(*COUNTRIES.split()), default="chile")
        languages = wtforms.SelectMultipleField(choices=pairs("Czech", "Dutch", "Greek"))
        joined = wtforms.DateField()
        photo = wtforms.FileField()

    form = MemberForm()
    form.validate()

    def errors_of(field: wtforms.Field) -> str:
        items = "".join(f"<li>{error}</li>" for error in field.errors)
        return items and f'<ul class="errors">{items}</ul>'

    return {
        "div": "".join(f"<div>{field.label} {field()} {errors_of(field)}</div>" for field in form),
        "dl": "<dl>" + "".join(f"<dt>{field.label}<dd>{field()} {errors_of(field)}" for field in form) + "</dl>",
    }


PRINTERS = {"django": django_forms, "filter": filter_forms, "wtforms": wtforms_forms}
print(json.dumps(PRINTERS[sys.argv[1]](), indent=2))
