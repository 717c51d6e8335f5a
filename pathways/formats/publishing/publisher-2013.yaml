name: Publisher publication
version: "2013 and later"
puids: [fmt/1515, fmt/1516]
extensions: [pub]
mime: application/x-mspublisher
released: 2013
readers: [office]
clues:
  - like: publisher-2002
sources: [PRONOM V109, Model knowledge]
labelled_by: model
