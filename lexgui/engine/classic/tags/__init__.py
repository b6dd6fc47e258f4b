"""Stage 6: parts of speech (Yuan 2012, sections 1 and 2).

A hidden Markov model chooses the tags that maximise

    the product of P(word | tag) × P(tag | previous tag)                               (equation 2)

Trained on two sentences, it reads 工作 as a verb after a pronoun, and as a noun after 的:

>>> from lexgui.engine.algorithms.counts import CountTable, Tally
>>> from lexgui.engine.algorithms.viterbi import Token
>>> from lexgui.engine.classic.tags.counting import count_tags
>>> from lexgui.engine.classic.tags.tagger import Tagger
>>> tally = Tally()
>>> count_tags(tally, ["他", "工作"], ["r", "v"])
>>> count_tags(tally, ["我", "的", "工作"], ["r", "u", "n"])
>>> tagger = Tagger(lambda name: CountTable(tally.rows.get(name, {})), "hmm")
>>> for words in (["我", "工作"], ["他", "的", "工作"]):
...     print(tagger.trellis([Token(0, 0, word, word) for word in words]).path)
('r', 'v')
('r', 'u', 'n')

The paper's *Markov family model* lets the previous word speak too. Departure: equation 7 divides by
P(tag | previous word), which does harm, so the default form multiplies. ``tagger.py`` has all three forms.
"""
