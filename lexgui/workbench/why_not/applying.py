"""Carrying out a remedy."""

from __future__ import annotations

from lexgui.engine.errors import LexguiError
from lexgui.engine.explain.remedies import Remedy
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.adapting.customising import set_user_data
from lexgui.workbench.session import DRAFT, Session
from lexgui.workbench.why_not.asking import Answer


def apply_remedy(session: Session, answer: Answer, remedy: Remedy) -> None:
    """Ends on the sentence that was asked about, wherever the preview has led meanwhile."""
    user = session.analyzer.user
    with session.showing_once():
        is_unchanged = return_to(session, answer)
        if remedy.sentence is None:
            set_user_data(session, remedy.user_data(user))
        elif is_unchanged:
            session.commit(remedy.sentence, remedy.label)
            session.learner.finish()
        else:
            raise LexguiError(Phrase("The sentence has been edited since you asked. Ask again"))


def return_to(session: Session, answer: Answer) -> bool:
    """Show the sentence that was asked about, and say whether it is as it was."""
    asked, shown = answer.sentence, session.sentence
    if asked.id == DRAFT and shown.annotation.text != asked.annotation.text:
        session.show_text(asked.annotation.text, asked.annotation.pins)
    elif asked.id not in (DRAFT, shown.id) and session.project.summaries([asked.id]):
        session.go_to(asked.id, (answer.offset, answer.offset))
    now = session.sentence
    if now.annotation.text == asked.annotation.text and session.offset == answer.offset:
        session.inspection.select(answer.selection)
    # A draft gets its id, and no revision, when it is put into the project as it is.
    return (now.id, now.revision, now.annotation.text) == (
        asked.id or now.id,
        asked.revision,
        asked.annotation.text,
    )
