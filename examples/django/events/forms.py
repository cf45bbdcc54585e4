from django import forms

from .models import Event, Guest, Talk


class EventForm(forms.ModelForm):
    referrer = forms.CharField(widget=forms.HiddenInput, required=False)

    class Meta:
        model = Event
        exclude = ["venue"]
        widgets = {
            "description": forms.Textarea(attrs={"rows": 3}),
            "place": forms.RadioSelect,
            "topics": forms.CheckboxSelectMultiple,
            "day": forms.SelectDateWidget(years=range(2030, 2035)),
        }

    def clean(self):
        if self.cleaned_data.get("published") and not self.cleaned_data.get("description"):
            raise forms.ValidationError("An event cannot be published without a description.")


class RenameForm(forms.ModelForm):
    class Meta:
        model = Event
        fields = ["title"]


class VenueForm(forms.ModelForm):
    class Meta:
        model = Event
        fields = ["venue"]


class GuestForm(forms.ModelForm):
    class Meta:
        model = Guest
        fields = ["name", "seats"]


TalkFormSet = forms.inlineformset_factory(Event, Talk, fields=["subject", "minutes"], extra=0, max_num=5)

# Its rows have no DELETE field, so removing one takes it out of the page.
GuestFormSet = forms.formset_factory(GuestForm)
