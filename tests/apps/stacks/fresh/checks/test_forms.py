import re
from datetime import date, datetime, time, timezone

from django import forms
from django.conf import global_settings
from django.test import SimpleTestCase, override_settings
from django.utils import translation

HOSTILE = '"><b>x</b>'


def inputs_in(html: object) -> dict[str, tuple[str, str]]:
    """The type and value of each input, by name."""
    found = re.findall(r'<input type="([^"]+)" name="([^"]+)"(?: value="([^"]*)")?', str(html))
    return {name: (input_type, value) for input_type, name, value in found}


class MomentsForm(forms.Form):
    day = forms.DateField(initial=date(2027, 3, 4))
    early = forms.DateField(initial=date(987, 6, 5))
    at = forms.TimeField(initial=time(9, 5))
    moment = forms.DateTimeField(initial=datetime(2027, 7, 1, 22, 15, 45, tzinfo=timezone.utc))
    split = forms.SplitDateTimeField(initial=datetime(2027, 1, 2, 3, 4, tzinfo=timezone.utc))


@override_settings(TIME_ZONE="Europe/Berlin")
class DateTests(SimpleTestCase):
    def test_values_are_iso_and_come_back_unchanged_in_every_language(self) -> None:
        expected = {
            "day": ("date", "2027-03-04"),
            "early": ("date", "0987-06-05"),
            "at": ("time", "09:05"),
            "moment": ("datetime-local", "2027-07-02T00:15:45"),
            "split_0": ("date", "2027-01-02"),
            "split_1": ("time", "04:04"),
        }
        posted = {name: value for name, (_, value) in expected.items()}
        for language, _ in global_settings.LANGUAGES:
            with self.subTest(language), translation.override(language):
                self.assertEqual(inputs_in(MomentsForm()), expected)
                self.assertEqual(MomentsForm(posted).changed_data, [])
                self.assertEqual(inputs_in(MomentsForm(posted)), expected)

    def test_a_widget_that_was_given_the_type_gets_iso_in_any_layout(self) -> None:
        class Form(forms.Form):
            day = forms.DateField(initial=date(2027, 3, 4), widget=forms.DateInput({"type": "date"}))
            stamp = forms.DateTimeField(
                initial=datetime(2027, 3, 4, 5, 6), widget=forms.TextInput({"type": "datetime-local"})
            )

        form = Form()
        for html in [form, form.as_p(), form.as_table(), f"{form['day']}{form['stamp']}"]:
            self.assertEqual(
                inputs_in(html), {"day": ("date", "2027-03-04"), "stamp": ("datetime-local", "2027-03-04T05:06")}
            )

    def test_what_a_native_input_would_lose_stays_text(self) -> None:
        class Form(forms.Form):
            linked = forms.DateField()
            strict = forms.DateField(input_formats=["%d.%m.%Y"])
            formatted = forms.DateField(widget=forms.DateInput(format="%d.%m.%Y"))
            asked = forms.DateField(widget=forms.DateInput({"type": "text"}))

        printed = inputs_in(Form({"linked": "04.03.2027"}))
        self.assertEqual(printed["linked"], ("text", "04.03.2027"))
        self.assertEqual({input_type for input_type, _ in printed.values()}, {"text"})


class MarkupTests(SimpleTestCase):
    def test_a_checkbox_comes_before_its_label_and_only_required_fields_are_marked(self) -> None:
        class Form(forms.Form):
            terms = forms.BooleanField()
            city = forms.CharField(required=False, widget=forms.TextInput({"class": "mine"}))

        form = Form()
        self.assertRegex(str(form), r'class="Checkbox"[^>]*>\s*<label class="Field__label Field__label--required"')
        self.assertRegex(str(form), r'<label class="Field__label" for="id_city">City</label>\s*<input[^>]*"Input mine"')
        self.assertEqual(form.fields["city"].widget.attrs, {"class": "mine"})

    def test_values_labels_choices_and_errors_stay_text(self) -> None:
        class Stored(str):
            url = HOSTILE

        choices = [(HOSTILE, [(HOSTILE, HOSTILE)])]

        class Form(forms.Form):
            text = forms.CharField(label=HOSTILE)
            day = forms.DateField()
            radios = forms.ChoiceField(label=HOSTILE, choices=choices, widget=forms.RadioSelect)
            hidden = forms.ChoiceField(choices=choices, widget=forms.HiddenInput)
            upload = forms.FileField(initial=Stored(HOSTILE), required=False)

        data = dict.fromkeys(Form.base_fields, f"{HOSTILE}!")
        rows = {f"form-0-{name}": value for name, value in data.items()}
        formset = forms.formset_factory(Form)({**rows, "form-TOTAL_FORMS": 1, "form-INITIAL_FORMS": 0})
        for html in map(str, [Form(data), formset, formset.render("oriel/formset_table.html")]):
            self.assertIn("&lt;b&gt;", html)
            self.assertIn("Verstecktes Feld hidden", html)
            self.assertNotIn("<b>", html)

    @override_settings(USE_THOUSAND_SEPARATOR=True)
    def test_a_stored_row_can_be_removed_only_where_it_can_be_deleted(self) -> None:
        for can_delete, buttons in [(False, 2), (True, 3)]:
            html = str(forms.formset_factory(MomentsForm, can_delete=can_delete)(initial=[{}]))
            # One each for the stored row, the extra row and the template.
            self.assertEqual(html.count('data-x-dismiss="repeater"'), buttons)
            self.assertIn('data-x-max="1000"', html)
