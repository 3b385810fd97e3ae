"""Which predicates #show asks for. clingo does not tell, so the sources are parsed again, but only if it matters."""
import pathlib
import re
from typing import Any, Callable

import clingo.ast

INCLUDE = re.compile(rb'#include\s*"([^"]*)"')

Signature = tuple[str, int, bool]


def parse(text: str, take: Callable[[Any], None]) -> None:
    clingo.ast.parse_string(text, take, logger=lambda *_: None)


class ShownSignatures:
    def __init__(self) -> None:
        self.has_ground = False
        self._known: set[Signature] = set()
        self._unread: list[str] = []
        self._has_news = False

    def note_text(self, text: str) -> None:
        if "#show" not in text and "#include" not in text:
            return
        if self.has_ground:
            parse(text, self.note_statement)
        else:
            self._unread.append(text)

    def note_file(self, path: str) -> None:
        text = pathlib.Path(path).read_bytes() if pathlib.Path(path).is_file() else b""
        if text.startswith(b"asp 1 "):
            return
        if INCLUDE.search(text):
            clingo.ast.parse_files([path], self.note_statement, logger=lambda *_: None)
        else:
            self.note_text(text.decode(errors="replace"))

    def note_statement(self, statement: Any) -> None:
        if not self.has_ground:
            self._take(statement)
        elif statement.ast_type == clingo.ast.ASTType.ShowSignature:
            count = len(self._all())
            self._take(statement)
            self._has_news = self._has_news or len(self._known) > count

    def take_news(self) -> bool:
        """Whether a signature has come after something was ground."""
        has_news, self._has_news = self._has_news, False
        return has_news

    def __contains__(self, signature: Signature) -> bool:
        return not self._all() or signature in self._known

    def _take(self, statement: Any) -> None:
        if statement.ast_type == clingo.ast.ASTType.ShowSignature:
            self._known.add((statement.name, statement.arity, bool(statement.positive)))

    def _all(self) -> set[Signature]:
        while self._unread:
            parse(self._unread.pop(), self._take)
        return self._known
