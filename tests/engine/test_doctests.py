"""The examples that teach each stage are run, so that they stay true."""

import doctest
import importlib
import pkgutil

import pytest

from lexgui.engine import algorithms, classic

MODULES = [
    module
    for package in (algorithms, classic)
    for module in pkgutil.walk_packages(package.__path__, package.__name__ + ".")
]


@pytest.mark.parametrize("found", MODULES, ids=lambda found: found.name)
def test_the_examples_hold_and_every_stage_has_one(found):
    failed, tried = doctest.testmod(importlib.import_module(found.name))
    assert not failed
    assert tried or not found.ispkg
