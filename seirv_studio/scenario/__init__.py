"""Scenarios, what they inherit, and their interventions."""
