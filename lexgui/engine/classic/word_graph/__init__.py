"""Stage 2: word graphs (Wang and Du 2004), and the N shortest paths through them.

The *full* graph has an edge for every lexicon word in the text, so its paths are all the segmentations,
and their number grows exponentially. The *no-cover* graph keeps those in which no run of neighbouring
words spells a word: what is left is the overlapping ambiguity. The paper's first example:

>>> from lexgui.engine.classic.word_graph.full import graph_from_words
>>> from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph
>>> text = "中国人民"
>>> full = graph_from_words(text, ["中国", "中国人", "国人", "人民"])
>>> full.path_count
6
>>> ["/".join(text[start:end] for start, end in path) for path in NoCoverGraph(full).paths()]
['中国/人民', '中国人/民']

The *rough* paths, which the next stage reads, are those with the highest

    P(path) = the product of C(word) / C(all words)

Departures: a node of the no-cover graph also knows where its path may not stop, since the paper's arcs
between word pairs admit too many paths. And decoding uses the full graph unless told otherwise, since
no-cover can never give 才/能.
"""
