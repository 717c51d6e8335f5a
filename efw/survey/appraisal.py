"""The survey's task: what each file is and was made for. What this host can run is left to the caller."""

import weakref
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import asdict
from functools import cached_property

from efw.batch.units import Entry, Row, failed
from efw.catalogue.assessments import risk_of, risk_table
from efw.catalogue.index import Catalogue
from efw.errors import InputError
from efw.objects.containers.contents import Unpacker
from efw.objects.containers.limits import Budget
from efw.objects.containers.reader import Session
from efw.objects.containers.walk import Seen, is_known_container, is_spoken_for, walk
from efw.objects.dates import day_of, last_written
from efw.objects.evidence import Dated, Evidence, gather, native_file_systems, weigh
from efw.objects.identified import IdentifiedObject, best_of
from efw.objects.identify import FormatMatch, identify_all, identify_unseen
from efw.objects.lookup import format_lookup
from efw.objects.members import Member
from efw.objects.readers import Clues
from efw.planning.naming import signing_patterns
from efw.planning.partial import Hostless
from efw.planning.pathway import Pathway
from efw.planning.routes import compute_routes
from efw.planning.shortlist import Shortlist
from efw.survey.inventories import Reported

_REMEMBERED = 20_000
# What a row has of its pathway. The status is for the caller to correct.
_VERDICT = {"id", "title", "status", "application", "system", "platform", "stand_in"}
_VERDICT |= {"made_for", "score", "confidence", "confidence_basis"}


class Appraisal:
    """It carries the catalogue along, so that a worker on another computer needs no copy."""

    def __init__(self, catalogue: Catalogue, *, inside: bool = False, keeps_evidence: bool = False) -> None:
        for table in (format_lookup, last_written, compute_routes, native_file_systems, signing_patterns, risk_table):
            catalogue.derived(table)
        self.catalogue = catalogue
        self.inside = inside
        self.shared: set[str] = set()
        """The containers whose members are units of work of their own."""
        self.keeps_evidence = keeps_evidence
        """Each row has its evidence, so that it can be ranked again when more is known."""
        self.key = f"survey {catalogue.stamp} {inside} {keeps_evidence}"
        self._best: dict[object, Row | None] = {}

    @cached_property
    def _shortlist(self) -> Shortlist:
        return Shortlist(Hostless(self.catalogue))

    def prepare(self, members: Sequence[Member]) -> Callable[[Member], Row]:
        present = [member for member in members if not isinstance(member, Reported)]
        identified = dict(zip(map(id, present), identify_all(present, self.catalogue), strict=True))
        # One sandboxed helper serves all the disks of these files, and ends with the function that is returned.
        session = Session(self.catalogue, ExitStack())

        def row(member: Member) -> Row:
            if isinstance(member, Reported):
                formats = identify_unseen(member.extension, member.matches, self.catalogue)
                evidence = weigh(Clues(reported=member.written), member, best_of(formats), self.catalogue)
                return self._row(member, formats, evidence)
            holder = member.name[: -len(member.inner) - 1] if member.inner else None
            seen = Seen(member, identified[id(member)], holder)
            if not self.inside:
                return self._closed(seen)
            own, *members = self.rows(seen, session, below=member.name not in self.shared)
            return own | {"members": members}

        weakref.finalize(row, session.stack.close)
        return row

    def rows(self, outer: Seen, session: Session, *, below: bool = True) -> Iterator[Row]:
        """For a file and all that it holds."""
        depth = int(outer.member.archived)
        yield from map(self.row, walk(outer, session, Budget(outer.member.size), depth, below=below))

    def row(self, seen: Seen) -> Row:
        member = seen.member
        is_part = seen.holds is None and is_spoken_for(member, seen.format)
        inside: Row = {"container": seen.container, "holds": seen.holds, "file_system": member.file_system}
        inside["refusal"] = seen.refusal.to_json() if seen.refusal else None
        inside["closed"] = seen.holds is None and is_known_container(seen.formats) and not is_part
        inside["modified"] = day_of(member.modified) if member.archived else None
        try:
            if seen.error:
                raise seen.error
            row = self._row(member, seen.formats, gather(member, seen.format, self.catalogue))
        except Exception as error:  # Whatever is wrong with one member is that member's row.
            return failed(Entry(member.name, member.size), error) | inside
        return row | inside | {"part": is_part} | {"warnings": [*seen.warnings, *row["warnings"]]}

    def _closed(self, seen: Seen) -> Row:
        """Packing is judged by the object in it, as in a plan."""
        member, format = seen.member, seen.format
        is_closed = {"closed": is_known_container(seen.formats)}
        if format and format.is_packing:
            with ExitStack() as stack:
                outer = IdentifiedObject(member.base_name, (member,), member, tuple(seen.formats))
                found = Unpacker(self.catalogue, stack).unwrapped(outer, {member: seen.formats}, None, alone=True)
                row = self._row(member, found.formats, gather(found.main, found.format, self.catalogue))
                row["object_size"] = found.main.size if found.disks else sum(each.size for each in found.members)
                return row | is_closed | {"warnings": [*found.warnings, *row["warnings"]]}
        return self._row(member, seen.formats, gather(member, format, self.catalogue)) | is_closed

    def best(self, formats: Sequence[FormatMatch], evidence: Evidence) -> Row | None:
        """The most authentic pathway, with the verdict on it."""
        month = evidence.date and (evidence.date.value[:7], evidence.date.source)
        key = tuple([(match.format and match.format.id, match.guess) for match in formats]), evidence.timeless, month
        if key not in self._best:
            if len(self._best) > _REMEMBERED:
                self._best.clear()
            best = self._shortlist.best(formats, evidence)
            self._best[key] = _verdict(best) if best else None
        return self._best[key]

    def _row(self, member: Member, formats: Sequence[FormatMatch], evidence: Evidence) -> Row:
        if member.size == 0 and not member.fork:
            raise InputError("empty-file", "The file is empty.", "Look for another copy.")
        return {
            "name": member.name,
            "size": member.size if member.size > 0 else None,
            "formats": [match.to_json() for match in formats],
            "date": evidence.date.to_json() if evidence.date else None,
            "creator": evidence.creator,
            "risk": risk_of(formats[0].possible_puids, self.catalogue) if formats else None,
            "pathway": self.best(formats, evidence),
            "warnings": list(evidence.warnings),
            "error": None,
            **({"evidence": asdict(evidence)} if self.keeps_evidence else {}),
        }


def evidence_from(kept: Row) -> Evidence:
    """From a row, which may have been through JSON."""
    values: Row = {key: tuple(value) if isinstance(value, list) else value for key, value in kept.items()}
    values["date"] = kept["date"] and Dated(**kept["date"])
    return Evidence(**values)


def _verdict(best: Pathway) -> Row:
    return {key: value for key, value in best.to_json().items() if key in _VERDICT}
