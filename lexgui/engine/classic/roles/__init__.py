"""Stage 3: role tagging of the rough tokens (Zhang, Liu, Zhang and Cheng 2002).

An unknown name falls into pieces, but each piece plays a *role*: surname (B), first and second character
of the given name (C, D), the word before (K), the word after (L), or none (A). A hidden Markov model
finds the roles that maximise

    the product of P(token | role) × P(role | previous role)                           (equation 4)

and *patterns* of roles, such as BCD, are then names. A token that belongs only half to a name (U, V)
is split first. From the paper's example, where 超生 is a word:

>>> from lexgui.engine.algorithms.viterbi import Token
>>> from lexgui.engine.classic.roles.patterns import find_names, split_glued
>>> text = "和邓颖超生前"
>>> spans = [(0, 1), (1, 2), (2, 3), (3, 5), (5, 6)]
>>> tokens = [Token(start, end, text[start:end], text[start:end]) for start, end in spans]
>>> [f"{text[start:end]}/{role}" for start, end, role in split_glued("person", tokens, "KBCVA")]
['和/K', '邓/B', '颖/C', '超/D', '生/L', '前/A']
>>> [(text[start:end], pattern) for start, end, pattern in find_names("person", tokens, "KBCVA")]
[('邓颖超', 'BCD')]

Departures: the roles X, Y and Z and the role sets of places and organisations are ours, as the paper uses
them without defining them. A lone surname is a pattern. Counts are smoothed, so that a token may play a
role for the first time. ``../role_training.py`` derives the roles that are counted.
"""
