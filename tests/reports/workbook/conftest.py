"""A workbook is many small objects, and the tests keep several, so collecting garbage often is slow."""

import gc

import pytest


@pytest.fixture(autouse=True)
def seldom_collected():
    usual = gc.get_threshold()
    gc.set_threshold(200_000)
    yield
    gc.set_threshold(*usual)
