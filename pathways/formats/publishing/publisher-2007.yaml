name: Publisher publication
version: 2007
puids: [fmt/1513]
extensions: [pub]
mime: application/x-mspublisher
released: 2007
superseded: 2011
readers: [office]
clues:
  - like: publisher-2002
sources: [PRONOM V109, Model knowledge]
labelled_by: model
