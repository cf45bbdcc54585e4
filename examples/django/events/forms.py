from django import forms
from django.utils.translation import gettext_lazy as _

from oriel.widgets import SearchSelect, SearchSelectMultiple

from .models import Event, Guest, Talk


class EventForm(forms.ModelForm):
    class Meta:
        model = Event
        fields = [
            *["title", "kind", "email", "website", "description", "day", "doors_open", "on_sale", "length", "seats"],
            *["price", "venue", "fallbacks", "floor", "step_free", "place", "topics", "poster", "published"],
        ]
        widgets = {
            "description": forms.Textarea(attrs={"rows": 3}),
            "venue": SearchSelect("venues"),
            "fallbacks": SearchSelectMultiple("venues"),
            "place": forms.RadioSelect,
            "topics": forms.CheckboxSelectMultiple,
        }

    def clean(self) -> None:
        super().clean()
        if self.cleaned_data.get("published") and not self.cleaned_data.get("description"):
            raise forms.ValidationError(_("An event cannot be published without a description."))


class FilterForm(forms.Form):
    title = forms.CharField(label=_("Title"), required=False)
    kind = forms.ChoiceField(label=_("Kind"), choices=[("", _("All")), *Event.KINDS], required=False)
    after = forms.DateField(label=_("From"), required=False)


TalkFormSet = forms.inlineformset_factory(Event, Talk, fields=["subject", "minutes", "slides_due"], extra=0, max_num=5)

# Its rows have no DELETE field, so removing one takes it out of the page.
GuestFormSet = forms.formset_factory(forms.modelform_factory(Guest, fields=["name", "seats"]))
