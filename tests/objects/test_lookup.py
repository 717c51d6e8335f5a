from efw.catalogue.index import layered, load_catalogue
from efw.objects.lookup import format_lookup, own_signatures
from efw.objects.signatures import is_matched, read_content


def bearing(signature, late):
    """A file with its marks, each as early or as late as it may stand."""
    marks = [
        (
            mark.offset + mark.within * late,
            mark.text.encode() if mark.text else bytes.fromhex(mark.hex.replace("?", "a")),
        )
        for mark in signature.magic
    ]
    least = max([600, signature.larger_than + 1, *(abs(at) + len(data) + 600 for at, data in marks)])
    content = bytearray(b"\x01" * min(signature.sizes or [least]))
    for at, data in marks:
        content[at % len(content) : at % len(content) + len(data)] = data
    return content


def test_the_lookup_passes_over_no_signature_that_a_file_matches(tmp_path):
    catalogue, path, tried = load_catalogue(layered([])), tmp_path / "file", 0
    lookup = catalogue.derived(format_lookup)
    for format in catalogue.formats.values():
        for signature, late in ((each, late) for each in format.signatures if each.magic for late in (False, True)):
            size = path.write_bytes(bearing(signature, late))
            content = read_content(path, size, next(iter(signature.extensions or format.extensions), ""))
            if is_matched(format, signature, content):
                tried += 1
                assert format.id in [found.id for found, _ in own_signatures(content, lookup, catalogue)]
    assert tried > 400
