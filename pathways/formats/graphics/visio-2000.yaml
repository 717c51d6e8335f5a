name: Visio drawing
version: "2000-2002"
puids: [x-fmt/258, x-fmt/259]
extensions: [vsd, vss, vst]
mime: application/vnd.visio
released: 1999
superseded: 2004
readers: [office]
clues:
  - {stream: VisioDocument, sets: {maker: Microsoft, product: Visio}, first: true}
  - like: ole2
sources: [PRONOM V109, Model knowledge]
labelled_by: model
