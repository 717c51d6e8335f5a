name: PowerPoint presentation
version: "97-2003"
puids: [fmt/126, x-fmt/87, x-fmt/84, x-fmt/86, fmt/180, fmt/181, fmt/182]
extensions: [ppt, pps, pot]
packed_as: ole2
mime: application/vnd.ms-powerpoint
mac_types: [SLD8]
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
  - {stream: PowerPoint Document, sets: {maker: Microsoft, product: PowerPoint}, first: true}
  - like: ole2
sources: [PRONOM V109, Model knowledge]
labelled_by: model
