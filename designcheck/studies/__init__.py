"""Sizing, sweeps, and coefficients from model tests."""
