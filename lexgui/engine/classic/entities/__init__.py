"""Stage 4: entity candidates and their inner models (Wu, Zhao and Xu 2003, sections 3.2 and 4).

Role patterns, knowledge lists, templates and the pool of earlier organisations each *propose* names.
None decides: exclusion rules strike out the impossible, and the next stage chooses among the rest. For
that, each candidate needs P(string | class), which its *inner model* gives. For a Chinese name:

    P(孙家正 | person) = P(孙 | surname) × P(家 | middle) × P(正 | end)                  (equation 3.5)

>>> from lexgui.engine.classic.entities.inner import person_factors
>>> person_factors("孙家正", surname=1)
[('PER.shape', '1+2'), ('PER.surname', '孙'), ('PER.middle', '家'), ('PER.end', '正')]

Departures: a factor for the name's shape makes the probabilities sum to one. A new name pays a fixed cost,
and one seen in training has its own count. Equation 3.9 is read with OE and NOE swapped back. The role
taggers propose too, though the paper has none.
"""
