from lexgui.corpus.record import Record
from lexgui.corpus.team.comparison import annotator_of, compare


def compared(project, *others, checked_only=False):
    """With annotators A, B, C, each given as a list of annotations."""
    annotators = [
        annotator_of(name, map(Record, own), set()) for name, own in zip("ABC", others, strict=False)
    ]
    return compare(project, annotators, checked_only)
