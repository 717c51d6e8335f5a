name: Publisher publication
version: 2003
puids: [fmt/1512]
extensions: [pub]
packed_as: ole2
mime: application/x-mspublisher
released: 2003
superseded: 2008
readers: [office]
clues:
  - like: publisher-2002
sources: [PRONOM V109, Model knowledge]
labelled_by: model
