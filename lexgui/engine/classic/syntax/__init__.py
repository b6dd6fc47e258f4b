"""Stage 7, for a model trained on a treebank: tags and a tree, chosen together (Yuan 2012, section 3).

Each head generates its modifiers outward, on each side one after another and then a stop (equation 10).
A modifier's tag is scored by

    P(tag | word) × P(tag | the sibling before it, the head) / P(tag)                  (equation 13)

The steps that generate 他 in 他 吃 饭, where 吃 is the head of both:

>>> from lexgui.engine.classic.syntax.events import Tagged, Tree
>>> tree = Tree([Tagged("他", "r"), Tagged("吃", "v"), Tagged("饭", "n")], heads=[1, None, 1])
>>> [(event.kind, event.outcome) for event in tree.events(0)]
[('tag', 'r'), ('word', '他'), ('distance', '1'), ('tag', '<stop>'), ('tag', '<stop>')]

Departures: trees are of dependencies, not phrases. One sibling is remembered, not all. The distance to
the head is generated too. The tree's score is added to the sequence tagger's, at a lower weight.
"""
