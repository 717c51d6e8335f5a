name: iWork document
version: "2013 and later"
puids: [fmt/1441, fmt/1187]
extensions: [pages, numbers, key]
packed_as: zip
released: 2013-10
readers: [iwork, zip]
clues:
  # All three programs write the same package.
  - {fields: {layout: "10000"}, sets: {product: Pages}}
  - {fields: {members: '.*?Index/\w{0,40}Slide.*'}, sets: {product: Keynote}}
  - {fields: {product: ""}, sets: {product: Numbers}}
  - {fields: {build: 'M(\d+\.[\d.]*\d).*'}, creator: "{product} {1}"}
  - {fields: {build: 'T(\d+\.[\d.]*\d).*'}, creator: "{product} for iOS {1}", inferred: true}
  - {fields: {product: '.+'}, creator: "{product}", inferred: true}
sources: [PRONOM V109, Model knowledge]
labelled_by: model
