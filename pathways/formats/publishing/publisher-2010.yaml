name: Publisher publication
version: 2010
puids: [fmt/1514]
extensions: [pub]
mime: application/x-mspublisher
released: 2010
superseded: 2014
readers: [office]
clues:
  - like: publisher-2002
sources: [PRONOM V109, Model knowledge]
labelled_by: model
