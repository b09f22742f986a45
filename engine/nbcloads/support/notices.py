"""What a result says besides its numbers."""

from typing import NamedTuple

LEVELS = ("violation", "warning", "note")  # most serious first


class Notice(NamedTuple):
    level: str
    message: str
    cite: str = ""
    name: str = ""  # the check, input or load that it is about
    where: str = ""  # a place in the user's files; left out of records, which must not depend on the machine

    def to_dict(self) -> dict[str, str]:
        return {"level": self.level, "cite": self.cite, "message": self.message, "name": self.name}
