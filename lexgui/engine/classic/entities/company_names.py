"""Registered company names, whose form is fixed: place + trade name + trade + legal form.

Today's trade names are often phrases (得到, 一起向上), which a model of old newspapers reads as plain text.
"""

from __future__ import annotations

import re

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.entities.candidates import Candidates, Proposal

REGISTERED = Proposal("template", "LN D* 有限公司")
LONGEST = 24
SHORTEST_TRADE_NAME = 2
_LEGAL_FORM = re.compile("有限(?:责任)?公司")
_NEVER_INSIDE = re.compile(
    "[的了和与及在是等于由对把被从为以有到即或还也将已就都其该这那某家原前]|[一这]家|一个|成立|注册|设立|建立|组建"
    "|创办|创立|创建|开办|兴办|合资|合作|共同|收购|访问|考察|参观|报道|记者|企业|原告|被告|作为|包括|以及|旗下"
    "|所属|下属|总裁|经理|.*公司"
)


def propose_registered(candidates: Candidates) -> None:
    """From the first place in the phrase before a legal form. A place in brackets follows the trade name."""
    row, normalised = candidates.above, candidates.sentence.normalised
    for form in _LEGAL_FORM.finditer(normalised):
        first, last = row.columns(max(form.start() - LONGEST, 0), form.start())
        start = None
        for token in reversed(row.tokens[first:last]):
            if token.key == "(" and start == token.end:
                start = token.start - SHORTEST_TRADE_NAME
                break
            if token.end <= form.start() and token.key != ")" and _divides(token):
                break
            if token.key == "<LN>" and len(token.text) > 1:
                start = token.start
        if start is not None and 0 <= start < form.start() - 2 * SHORTEST_TRADE_NAME:
            candidates.propose(start, form.end(), "ORG", REGISTERED)


def _divides(token: Token) -> bool:
    return not token.text.isalpha() or bool(_NEVER_INSIDE.fullmatch(token.key))
