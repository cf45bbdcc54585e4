"""The strings of Oriel's script, by plugin and option, so that gettext translates them with the rest."""

from django.utils.translation import gettext, gettext_noop

WORDS = {
    "autocomplete": {
        "emptyLabel": gettext_noop("Nothing found"),
        "resultsLabel": gettext_noop("Results: {count}"),
    },
    "confirm": {
        "cancelLabel": gettext_noop("Cancel"),
        "confirmLabel": gettext_noop("OK"),
    },
    "confirmLeave": {
        "leaveMessage": gettext_noop("Leave this page? Your changes are not saved."),
    },
    "copy": {
        "copiedMessage": gettext_noop("Copied"),
        "failedMessage": gettext_noop("Could not copy"),
    },
    "datePicker": {
        "changeLabel": gettext_noop("Change date, {date}"),
        "clearLabel": gettext_noop("Clear"),
        "doneLabel": gettext_noop("Done"),
        "endTimeLabel": gettext_noop("End time"),
        "gapMessage": gettext_noop("A day in between is not available."),
        "keysMessage": gettext_noop("Arrow keys move between days"),
        "label": gettext_noop("Choose date"),
        "maxDaysMessage": gettext_noop("The number of days cannot be more than {count}."),
        "minDaysMessage": gettext_noop("The number of days must be at least {count}."),
        "monthLabel": gettext_noop("Month"),
        "nextLabel": gettext_noop("Next month"),
        "orderMessage": gettext_noop("The end cannot be before the start."),
        "pasteMessage": gettext_noop("What was pasted is not a date."),
        "previousLabel": gettext_noop("Previous month"),
        "startMessage": gettext_noop("From {date}. Choose the last day"),
        "startTimeLabel": gettext_noop("Start time"),
        "timeLabel": gettext_noop("Time"),
        "timeMessage": gettext_noop("This time is not available."),
        "todayLabel": gettext_noop("Today"),
        "unavailableMessage": gettext_noop("This day is not available."),
        "yearLabel": gettext_noop("Year"),
    },
    "fileDrop": {
        "addedManyMessage": gettext_noop("Files added: {count}."),
        "addedMessage": gettext_noop("{name} added."),
        "countMessage": gettext_noop("{name} was left out: only one file can be sent."),
        "folderMessage": gettext_noop("{name} is a folder. Choose the files in it."),
        "maxFilesMessage": gettext_noop("{name} was left out: no more than {count} files can be sent."),
        "moreMessage": gettext_noop("Other files that were left out: {count}."),
        "multiplePrompt": gettext_noop("Choose or drop files"),
        "prompt": gettext_noop("Choose or drop a file"),
        "removeLabel": gettext_noop("Remove {name}"),
        "sizeMessage": gettext_noop("{name} is larger than {size}."),
        "tooManyMessage": gettext_noop("Nothing was added: that is more than {count} files at once."),
        "typeMessage": gettext_noop("{name} is not a kind of file that is accepted here."),
    },
    "form": {
        "summaryItem": gettext_noop("{label}: {message}"),
        "summaryRowItem": gettext_noop("Row {number}, {item}"),
        "tabMessage": gettext_noop("Has errors"),
    },
    "menu": {
        "backLabel": gettext_noop("Back"),
        "resultsLabel": gettext_noop("Results: {count}"),
    },
    "modal": {
        "cancelLabel": gettext_noop("Keep editing"),
        "confirmLabel": gettext_noop("Discard"),
        "dragLabel": gettext_noop("Move with the arrow keys"),
    },
    "password": {
        "hiddenMessage": gettext_noop("Password hidden"),
        "label": gettext_noop("Show password"),
        "shownMessage": gettext_noop("Password shown"),
    },
    "repeater": {
        "keptMessage": gettext_noop("This row cannot be removed"),
        "removedMessage": gettext_noop("Row removed"),
    },
    "select": {
        "addedMessage": gettext_noop("{label} added"),
        "backLabel": gettext_noop("Back"),
        "clearLabel": gettext_noop("Clear"),
        "createLabel": gettext_noop("Add \"{label}\""),
        "emptyLabel": gettext_noop("Nothing found"),
        "leftOutLabel": gettext_noop("Left out: {labels}"),
        "maxLabel": gettext_noop("Choose up to {max}"),
        "removeLabel": gettext_noop("Remove {label}"),
        "removedMessage": gettext_noop("{label} removed"),
        "resultsLabel": gettext_noop("Results: {count}"),
        "searchLabel": gettext_noop("Search"),
        "submenuLabel": gettext_noop("Submenu"),
        "tooManyLabel": gettext_noop("Paste no more than {max} at a time"),
    },
    "selectAll": {
        "countMessage": gettext_noop("{count} selected"),
    },
    "source": {
        "failedLabel": gettext_noop("Could not load the results"),
        "loadingLabel": gettext_noop("Loading…"),
        "minLengthLabel": gettext_noop("Type {count} or more characters"),
        "retryLabel": gettext_noop("Try again"),
    },
    "submitOnce": {
        "resendMessage": gettext_noop("This may already have been sent. Send it again?"),
    },
    "toast": {
        "closeLabel": gettext_noop("Dismiss"),
    },
}


def translated_words() -> dict[str, dict[str, str]]:
    """Those that differ in the current language. The script knows the English ones."""
    translated = {
        plugin: {option: gettext(english) for option, english in options.items() if gettext(english) != english}
        for plugin, options in WORDS.items()
    }
    return {plugin: options for plugin, options in translated.items() if options}
