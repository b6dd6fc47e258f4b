"""Stage 1: normalise the text, and find numbers, times, Latin words and emoji.

An *atom* is a unit that no word boundary may divide; a Chinese character is one by itself. No probability
is involved. Words of an open class share one key, as times and numbers do in the class model of Wu, Zhao
and Xu (2003), so that the counts of 1998年 serve for 2026年.

>>> from lexgui.engine.classic.atoms import folding, keys, scanner
>>> folding.fold("２０２６年的臺灣")
'2026年的台湾'
>>> scanner.find_atoms("涨了3.5%")
[Atom(start=2, end=6, kind='number')]
>>> keys.word_key("2026年")
'<TM>年'

We depart from the papers in reading a normalised copy of the text, and in knowing URLs, e-mail addresses
and emoji.
"""
