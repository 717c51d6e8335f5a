name: Visio drawing
version: "2013 and later"
puids: [fmt/924, fmt/925, fmt/926, fmt/927, fmt/928, fmt/929]
extensions: [vsdx, vsdm, vssx, vstx]
packed_as: zip
mime: application/vnd.ms-visio.drawing.main+xml
released: 2013
readers: [ooxml]
clues:
  - like: pptx
sources: [PRONOM V109, Model knowledge]
labelled_by: model
