INSTALLED_APPS += ["club", "oriel"]
FORM_RENDERER = "oriel.renderers.OrielRenderer"
LANGUAGE_CODE = "de"
