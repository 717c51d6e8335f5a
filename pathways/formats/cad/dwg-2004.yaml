name: AutoCAD drawing
version: 2004
puids: [fmt/36]
extensions: [dwg]
mime: image/vnd.dwg
released: 2003
superseded: 2007
readers: [dwg]
clues:
  - offset: 17
    numbers: [u8]
    words: {
      "25": "2004 to 2006", "27": "2007 to 2009", "29": "2010 to 2012", "31": "2013 to 2017",
    }
    creator: "AutoCAD {1}"
    inferred: true
  - like: dwg-2018
sources: [PRONOM V109, Model knowledge, LibreDWG]
labelled_by: model
