name: OLE2 compound file
puids: [fmt/111]
description: The packing of many programs' documents. Its extension makes a guess at which.
readers: [ole2]
clues:
  # For the formats of Microsoft Office, which are like this one: how each version words its own name.
  - {fields: {origin: Macintosh, version: '1[2-9]'}, creator: "Microsoft Macintosh {product} {version}.0"}
  - {fields: {origin: Macintosh, version: '.+'}, creator: "Microsoft {product} {version}.0"}
  - {fields: {version: '1[1-9]', application: '.*Office.*'}, creator: "Microsoft Office {product} {version}.0"}
sources: [PRONOM V109]
labelled_by: model
