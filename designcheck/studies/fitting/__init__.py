"""Coefficients from model tests: from records to a report and a ruleset."""
