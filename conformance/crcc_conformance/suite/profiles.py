"""Profiles: a segment, a role, and the operations that they need."""

import tomllib
from collections.abc import Iterable, Mapping
from functools import cache
from importlib.resources import files
from typing import Any

import msgspec

HOUSE, MEMBER = ROLES = ("clearing-house", "member")


class _Only(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """The inputs with this value belong to one segment."""

    field: str
    value: str
    segment: str


class Need(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    why: str
    member: bool = False
    may_be_left_out: bool = False
    only: tuple[_Only, ...] = ()


class _Data(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    parts: dict[str, str]
    needs: dict[str, Need]


_DATA = msgspec.convert(
    tomllib.loads((files(__package__) / "profiles.toml").read_text("utf-8")), _Data
)
NEEDS: Mapping[str, Need] = _DATA.needs
SEGMENTS = tuple(_DATA.parts)
PROFILES = tuple(f"{segment}:{role}" for role in (MEMBER, HOUSE) for segment in SEGMENTS)
"""The smallest first."""
EVERY_PROFILE = tuple(f"{segment}:{HOUSE}" for segment in SEGMENTS)


def is_required(operation: str) -> bool:
    """Any other is judged when it is offered."""
    return operation in NEEDS


def may_be_left_out(operation: str) -> bool:
    return operation not in NEEDS or NEEDS[operation].may_be_left_out


def profile_named(text: str) -> str:
    """`SEGMENT:ROLE`, from either spelling. Raises a `ValueError` that gives the choices."""
    segment, colon, role = text.partition(":")
    if segment not in SEGMENTS or (colon and role not in ROLES):
        raise ValueError(
            f"{ascii(text)[:60]} is no profile; write SEGMENT or SEGMENT:ROLE, where the segments "
            f"are {', '.join(SEGMENTS)} and the roles {', '.join(ROLES)}"
        )
    return f"{segment}:{role or HOUSE}"


def in_order(profiles: Iterable[str]) -> tuple[str, ...]:
    """One for each segment: a clearing house's profile holds a member's."""
    named = set(profiles)
    roles = ([p for role in ROLES if (p := f"{segment}:{role}") in named] for segment in SEGMENTS)
    return tuple(found[0] for found in roles if found)


@cache
def segments_of(operation: str) -> tuple[str, ...]:
    from crcc_reference.registry import operations

    part = operations()[operation].articles[0].partition(".")[0]
    return tuple(segment for segment, own in _DATA.parts.items() if own == part) or SEGMENTS


def holds(profile: str, operation: str, input: Mapping[str, Any] | None = None) -> bool:
    """Whether the profile has the operation, and this input of it."""
    segment, _, role = profile.partition(":")
    need = NEEDS.get(operation)
    if (
        need
        and input
        and any(o.segment != segment for o in need.only if input.get(o.field) == o.value)
    ):
        return False
    return segment in segments_of(operation) and (role == HOUSE or not need or need.member)


def needs_of(profile: str) -> list[str]:
    return [operation for operation in NEEDS if holds(profile, operation)]
