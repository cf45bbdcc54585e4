"""Oriel for Django 5.2 and later. Copy this folder into a project, and add it to INSTALLED_APPS."""
