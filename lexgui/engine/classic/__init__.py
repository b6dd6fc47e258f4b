"""The four papers as one pipeline, a folder a stage. A stage imports only from those before it.

    atoms        normalise the text; find numbers, times and Latin words
    word_graph   every word that the text could hold, and the N likeliest rough cuts     Wang and Du 2004
    roles        tag the rough tokens with their roles in names                          Zhang et al. 2002
    entities     gather entity candidates, and score each by itself                      Wu et al. 2003
    final_path   choose among words and candidates, by a class-based language model      Wu et al. 2003
    tags         parts of speech                                                         Yuan 2012
    syntax       parts of speech again, together with a dependency tree                  Yuan 2012

Each folder's ``__init__.py`` teaches its stage. ``pipeline.py`` runs them in turn on a ``Sentence``,
which carries the user's pins as ``Constraints``. ``role_training.py`` derives the roles that
training counts. Every score is a natural logarithm.
"""
