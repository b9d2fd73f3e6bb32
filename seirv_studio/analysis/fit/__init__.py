"""Fitting a scenario to observed series."""
