name: Word document
version: "97-2003"
aliases: [Microsoft Word]
keep_id: FFT-1016
puids: [fmt/40, fmt/609, fmt/754, fmt/755, x-fmt/45, x-fmt/129]
extensions: [doc, dot, wbk]
packed_as: ole2
mime: application/msword
mac_types: [W8BN, W8TN]
released: 1996-11
superseded: 2010
heyday: 2002
readers: [office]
clues:
  - stream: "?SummaryInformation"
    length: 8
    pattern: '^\xfe\xff..\x01\x00\x02\x00'
    creator: OpenOffice.org or LibreOffice
    inferred: true
    first: true
  - stream: WordDocument
    offset: 34
    length: 4
    pattern: Caol
    creator: OpenOffice.org or LibreOffice
    inferred: true
    first: true
  - {stream: WordDocument, sets: {maker: Microsoft, product: Word}, first: true}
  # Word keeps only the lowest three bits of its version. By version 16 the header had grown.
  - {fields: {layout: fib-grown, saved_by: "0"}, sets: {header_version: "16", exact: "yes"}}
  - fields: {saved_by: '(.+)', layout: fib|fib-grown}
    words: {0: 8, 1: 9, 2: 10, 3: 11, 4: 12, 5: 13, 6: 14, 7: 15}
    sets: {header_version: "{1}", exact: "yes"}
  # A later Word that exports the layout of Word 6.0 and 95 leaves another number.
  - {fields: {layout: fib-short, saved_by: '[67]'}, sets: {header_version: "{saved_by}", exact: "yes"}}
  - like: ole2
probes: {object: ../../probes/office/words.doc, text: Seven harbour lanterns, wait: 120}
sources: [PRONOM V109, KEEP Software Archive, Model knowledge]
labelled_by: model
