import json
import os
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Optional

from . import _native
from ._answers import Status
from ._errors import UsageError
from ._jobs import Job
from ._program import with_constants
from ._texts import Option, Path, bytes_of, keywords_of, text_of


@dataclass(frozen=True)
class Culprit:
    """Its kind is "constraint", "theory constraint", "fact", "bounds", or at line 0 a ground "rule" or "edge"."""
    kind: str
    file: str
    line: int
    text: str
    instances: tuple[str, ...]


@dataclass(frozen=True)
class Explanation:
    """If the status is UNSATISFIABLE, the rest says why. As a text, it is what lp2x explain prints."""
    status: Status
    culprits: tuple[Culprit, ...]
    assumptions: tuple[str, ...]
    odd_loop: tuple[str, ...]
    is_minimal: bool
    text: str = field(default="", repr=False, compare=False)

    def __str__(self) -> str:
        return self.text


def explain(*paths: Path, source: Optional[str] = None, assume: Sequence[str] = (), blame: Sequence[str] = (),
            constants: Optional[Mapping[str, object]] = None, time_limit: Optional[float] = None,
            **options: Option) -> Explanation:
    """Why the files and the source have no answer set. The facts of the predicates in blame may be culprits too."""
    if not paths and source is None:
        raise UsageError("explain needs a path or a source")
    keywords = keywords_of(with_constants(constants, {"assume": assume, "blame": blame, "time_limit": time_limit,
                                                      **options}))
    files, text = list(map(os.fsencode, paths)), None if source is None else bytes_of(source + "\n%\n")
    as_json, as_text = Job(
        lambda job: _native.explain(job, keywords, files, text, os.fsencode(sys.executable))).result()
    found = json.loads(as_json)
    culprits = (Culprit(each["Kind"], each["File"], each["Line"], each["Text"], tuple(each["Instances"]))
                for each in found.get("Culprits", ()))
    return Explanation(Status(found["Result"]), tuple(culprits), tuple(found.get("Core", ())),
                       tuple(found.get("Odd Loop", ())), found.get("Minimal", False), text_of(as_text))
