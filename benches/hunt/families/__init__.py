"""The families of programs. To add one, write a module with a function `write(Writer)` and list it here.

Inside a family, a production is a method with an entry in a table of weights.
"""
from program import Program, Writer

from . import conversion, fixpoints, inductives, modules, sections, universes

FAMILIES = {
    "inductives": inductives.write,
    "fixpoints": fixpoints.write,
    "conversion": conversion.write,
    "universes": universes.write,
    "sections": sections.write,
    "modules": modules.write,
}


def generate(family: str, seed: str) -> Program:
    """The program of a seed."""
    writer = Writer(seed)
    FAMILIES[family](writer)
    return writer.program()
