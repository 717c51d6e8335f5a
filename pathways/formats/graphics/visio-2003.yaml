name: Visio drawing
version: "2003-2010"
puids: [fmt/443, fmt/442, fmt/216]
extensions: [vsd, vss, vst, vdx]
packed_as: ole2
mime: application/vnd.visio
released: 2003
superseded: 2013
readers: [office]
clues:
  - length: 65536
    pattern: '^.{0,200}<VisioDocument[^>]{0,2000}\sversion=.(\d+)\.'
    creator: "Microsoft Visio {1}.0"
  - {length: 65536, pattern: '<TimeSaved>([\d-]+)', date: "{1}"}
  - {stream: VisioDocument, sets: {maker: Microsoft, product: Visio}, first: true}
  - like: ole2
sources: [PRONOM V109, Model knowledge]
labelled_by: model
