"""Stage 5: a class-based language model chooses the path (Wu, Zhao and Xu 2003, section 3).

All persons are one class, ``<PN>``; so are places, organisations, times and numbers. Every other word is
a class of its own. Words and candidates form a lattice, and the best path through it maximises

    the product of P(class | previous class) × P(string | class)                       (equation 3.2)

So a name never seen gains from every other name that followed 部长. With toy counts:

>>> from lexgui.engine.algorithms.counts import CountTable
>>> from lexgui.engine.classic.final_path.bigram import ClassBigram
>>> from lexgui.engine.classic.word_graph.lexicon import Lexicon
>>> from lexgui.engine.options import Options
>>> counts = {"bigram": {"部长": {"<PN>": 3, "说": 1}}, "classes": {"": {"<PN>": 50, "说": 50, "孙": 1}}}
>>> bigram = ClassBigram(lambda name: CountTable(counts.get(name, {})), Lexicon({}), Options())
>>> [round(bigram.after["部长"].score(key), 1) for key in ("<PN>", "说", "孙")]
[-0.5, -2.1, -8.1]

Departures: the escape probability goes to unseen classes only, since equation 3.12 as printed does not sum
to one. A synonym lends only part of its probability, since the whole would overrate rare words.
"""
