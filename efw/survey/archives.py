"""What the remote registries add to a survey. They are asked once the formats are known, and not for each file."""

from collections.abc import Iterable, Iterator

from efw.batch.spools import Spool
from efw.batch.units import Row
from efw.exchange.registries import RegistryHost, with_archives_for_all
from efw.objects.identify import FormatMatch
from efw.survey.appraisal import Appraisal, evidence_from


def consulted(rows: Iterable[Row], host: RegistryHost) -> tuple[RegistryHost, Iterator[Row]]:
    """Each row that kept its evidence gets the formats and the pathway that a plan would give it."""
    known, kept, kinds = host.catalogue.formats, Spool(), {}
    for row in rows:
        kept.append(row)
        if "evidence" in row:
            kinds[_kind(row)] = row["formats"]
    asked = [
        [FormatMatch(known.get(each["id"]), each["puid"], each["name"], "", each["guess"]) for each in formats]
        for formats in kinds.values()
    ]
    wider, answers = with_archives_for_all(host, asked)
    matches, task = dict(zip(kinds, answers, strict=True)), Appraisal(wider.catalogue)

    def ranked(row: Row) -> Row:
        if "evidence" in row:
            formats = matches[_kind(row)]
            bases = {(each["puid"], each["name"]): each["basis"] for each in row["formats"]}
            row["formats"] = [match.to_json() | {"basis": bases[match.puid, match.name]} for match in formats]
            row["pathway"] = task.best(formats, evidence_from(row.pop("evidence")))
        return row

    return wider, map(ranked, kept)


def _kind(row: Row) -> object:
    return tuple((each["id"], each["puid"], each["name"], each["guess"]) for each in row["formats"])
