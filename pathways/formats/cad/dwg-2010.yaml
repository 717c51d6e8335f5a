name: AutoCAD drawing
version: 2010
puids: [fmt/434]
extensions: [dwg]
mime: image/vnd.dwg
released: 2009
superseded: 2013
readers: [dwg]
clues:
  - offset: 17
    numbers: [u8]
    words: {"29": "2010 to 2012", "31": "2013 to 2017"}
    creator: "AutoCAD {1}"
    inferred: true
  - like: dwg-2018
sources: [PRONOM V109, Model knowledge, LibreDWG]
labelled_by: model
