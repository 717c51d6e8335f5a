name: Publisher publication
version: 2002
puids: [x-fmt/257]
extensions: [pub]
mime: application/x-mspublisher
released: 2001
superseded: 2004
readers: [office]
clues:
  - {stream: "Quill/*", sets: {maker: Microsoft, product: Publisher}, first: true}
  - like: ole2
sources: [PRONOM V109, Model knowledge]
labelled_by: model
