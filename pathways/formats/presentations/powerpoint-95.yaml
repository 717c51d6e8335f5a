name: PowerPoint presentation
version: "95"
puids: [fmt/125]
extensions: [ppt]
mime: application/vnd.ms-powerpoint
released: 1995
superseded: 1998
readers: [office]
clues:
  - {stream: PowerPoint Document, sets: {maker: Microsoft, product: PowerPoint}, first: true}
  - like: ole2
sources: [PRONOM V109, Model knowledge]
labelled_by: model
