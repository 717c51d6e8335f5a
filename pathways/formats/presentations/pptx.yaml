name: PowerPoint presentation
version: "2007 and later"
puids: [fmt/215, fmt/487, fmt/629, fmt/630, fmt/631, fmt/632, fmt/633, fmt/636, fmt/1829, fmt/189]
extensions: [pptx, pptm, ppsx, ppsm, potx, potm]
packed_as: zip
mime: application/vnd.openxmlformats-officedocument.presentationml.presentation
mac_types: [PPTX]
released: 2006-11
readers: [ooxml]
clues:
  # Libraries copy Office's name along with its styles and theme, but not the way in which it packs them.
  - fields: {packed_by: '(?!45/1980$).+', application: 'Microsoft [A-Za-z ]+[\d.]*'}
    creator: "{application}"
    inferred: true
probes: {object: ../../probes/office/words.pptx, text: Seven harbour lanterns, wait: 120}
sources: [PRONOM V109, PRONOM V125, Model knowledge]
labelled_by: model
