name: AutoCAD drawing
version: 2013
puids: [fmt/531]
extensions: [dwg]
mime: image/vnd.dwg
released: 2012
superseded: 2018
readers: [dwg]
clues:
  - offset: 17
    numbers: [u8]
    words: {"31": "2013 to 2017"}
    creator: "AutoCAD {1}"
    inferred: true
  - like: dwg-2018
sources: [PRONOM V109, Model knowledge, LibreDWG]
labelled_by: model
