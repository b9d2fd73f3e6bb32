"""Forecasts of daily counts from their own past, without a compartment model."""
