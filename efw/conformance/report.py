"""A check as XML, JUnit, CSV and a page."""

import re
from collections.abc import Iterator, Sequence
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from efw.conformance.report_wording import MEANINGS, NOVICE_LEVELS, Row, accounts, faults, verdict
from efw.parsing.text import visible
from efw.reports.formats import Reports, changed
from efw.reports.junit import Case, junit_xml
from efw.reports.tables import csv_parts


def check_page(result: Row, mode: str) -> str:
    from efw.reports.pages import page

    values = {"accounts": accounts(result, mode), "faults": faults(result, mode), "expert": mode == "expert"}
    return page(__file__, summary=result["summary"], meanings=MEANINGS, **values)


def check_csv(result: Row, mode: str) -> Iterator[bytes]:
    def cells(row: Row) -> list[object]:
        rules = [
            " ".join(dict.fromkeys(f["rule"] for f in row["findings"] if f["level"] == level))
            for level in NOVICE_LEVELS
        ]
        return [row["name"], row["size"], (row["format"] or {}).get("name"), row["status"], verdict(row), *rules]

    return csv_parts(["name", "size", "format", "status", "verdict", *NOVICE_LEVELS], map(cells, result["files"]))


def check_junit(result: Row, mode: str) -> bytes:
    kinds: dict[str, Any] = {"passed": None, "failed": "failure", "error": "error", "unchecked": "skipped"}

    def case(row: Row) -> Case:
        lines = [f"{each['rule']}: {each['message']}" for each in row["findings"] if each["level"] == "critical"]
        return Case("check", row["name"], kinds[row["status"]], "\n".join([verdict(row), *lines]))

    return junit_xml("efw check", [case(row) for row in result["files"]])


def check_xml(result: Row, mode: str) -> bytes:
    """A <report> for each file as DPF Manager's design gives it, after a summary."""
    summary = result["summary"]
    root = Element("reports")
    counts = {"files": summary["files"], **summary["statuses"]}
    commonest = SubElement(SubElement(root, "summary", {key: str(count) for key, count in counts.items()}), "faults")
    for fault in summary["faults"]:
        _add(commonest, "fault", level=fault["level"], rule=fault["rule"], msg=fault["message"], files=fault["files"])
    for row in result["files"]:
        report = SubElement(root, "report", file=visible(row["name"]), status=row["status"])
        _results(report, "implementation_checker", "rule", [f for f in row["findings"] if f["profile"] != "policy"])
        _results(report, "policy_checker", "policy", [f for f in row["findings"] if f["profile"] == "policy"])
        if row["error"] or row["valid"] is None:
            _add(report[0][0], "result", level="critical" if row["error"] else "notice", msg=verdict(row))
    indent(root)
    return bytes(tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def _results(report: Element, checker: str, rule: str, findings: Sequence[Row]) -> None:
    results = SubElement(SubElement(report, checker), "results")
    for each in findings:
        tag = re.search(r"\((\d+)\)$", each["location"] or "")
        named = {"level": each["level"], "tag": tag and tag[1], rule: each["rule"], "msg": each["message"]}
        _add(results, "result", **named, clause=each["clause"], location=each["location"])


def _add(parent: Element, name: str, /, **children: object) -> None:
    element = SubElement(parent, name)
    for key, value in children.items():
        if value not in (None, ""):
            SubElement(element, key).text = visible(str(value))


def _pdf(result: Row, mode: str) -> bytes:
    from efw.conformance.report_pdf import check_pdf

    return check_pdf(result, mode)


def _differences(old: Row, new: Row) -> Iterator[str]:
    yield from changed(old, new, "format", "name")
    before, after = ({f["rule"] for f in row["findings"] if f["level"] != "info"} for row in (old, new))
    yield from (f"now breaks {rule}" for rule in sorted(after - before))
    yield from (f"no longer breaks {rule}" for rule in sorted(before - after))


REPORTS = Reports(
    "check", {"csv": check_csv, "html": check_page, "junit": check_junit, "pdf": _pdf, "xml": check_xml}, _differences
)
