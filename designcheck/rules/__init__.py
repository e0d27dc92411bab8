"""Rulesets, and the verdicts that they give. This layer is handed an element's names."""
