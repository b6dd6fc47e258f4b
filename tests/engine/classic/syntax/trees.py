"""Every projective tree over a few words, for comparing with the chart."""

from functools import cache
from itertools import product

from lexgui.engine.classic.syntax.counting import is_tree


@cache
def projective_trees(length):
    choices = [[None, *(head for head in range(length) if head != word)] for word in range(length)]
    return [heads for heads in product(*choices) if is_tree(heads) and not has_crossing(heads)]


def has_crossing(heads):
    arcs = [sorted((word, -1 if head is None else head)) for word, head in enumerate(heads)]
    return any(start < inside < end < outside for start, end in arcs for inside, outside in arcs)
