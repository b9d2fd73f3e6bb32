"""Solving a scenario."""
