name: Excel workbook
version: "97-2003"
aliases: [XLS]
keep_id: FFT-1022
puids: [fmt/61, fmt/62, x-fmt/17, x-fmt/23, x-fmt/124, fmt/174, fmt/175, fmt/176, fmt/177, fmt/178]
extensions: [xls, xlt, xlw, xla, xlk]
packed_as: ole2
mime: application/vnd.ms-excel
mac_types: [XLS8]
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
  - {stream: Workbook, length: 256, pattern: '(Java Excel API) v(\d[\d.]*)', creator: "{1} {2}", first: true}
  - stream: Workbook
    length: 256
    pattern: '^.{8}\xbb\x0d.*\x04\x00\x00Calc  '
    creator: OpenOffice.org or LibreOffice
    inferred: true
    first: true
  - {stream: Workbook, sets: {maker: Microsoft, product: Excel}, first: true}
  - {stream: Book, sets: {maker: Microsoft, product: Excel}, first: true}
  - fields: {layout: biff8, saved_by: '(.+)'}
    words: {0: 8, 1: 9, 2: 10, 3: 11, 4: 12, 6: 14, 7: 15, 8: 16}
    sets: {header_version: "{1}"}
  # The year of the build has been 1997 ever since Excel 2000.
  - {fields: {layout: biff5, saved_by: '(.+)'}, words: {1993: 5, 1995: 7}, sets: {header_version: "{1}"}}
  - like: ole2
probes: {object: ../../probes/office/words.xls, text: Seven harbour lanterns, wait: 120}
sources: [PRONOM V109, KEEP Software Archive, Model knowledge]
labelled_by: model
