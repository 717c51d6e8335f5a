name: AutoCAD drawing
version: 2018
puids: [fmt/1395]
extensions: [dwg]
mime: image/vnd.dwg
released: 2017
readers: [dwg]
clues:
  - offset: 17
    numbers: [u8]
    words: {"33": "2018 or later"}
    creator: "AutoCAD {1}"
    inferred: true
  # Another maker's name is that of a library, and only hints at the program that used it.
  - {fields: {text: '.*Open Design Alliance.*'}, sets: {maker: other}}
  - {fields: {application: '(?!AutoCAD).+'}, sets: {maker: other}}
  - {fields: {maker: other, application: '.+'}, creator: "{application} {version}", inferred: true}
  - {fields: {maker: "", version: '.+'}, creator: "AutoCAD R{version}"}
  - {fields: {maker: "", build: '.+', text: '.*Trusted DWG.*'}, creator: "AutoCAD R{build}"}
sources: [PRONOM V109, Model knowledge, LibreDWG]
labelled_by: model
