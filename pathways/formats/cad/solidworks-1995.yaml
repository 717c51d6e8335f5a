name: SolidWorks document
version: "95-2014"
extensions: [sldprt, sldasm, slddrw]
signatures:
  - magic: {hex: D0CF11E0A1B11AE1}
    needs_extension: true
released: 1995
superseded: 2015
readers: [solidworks, ole2]
clues:
  - {fields: {version: '.+'}, creator: "SolidWorks (file version {version})"}
sources: [Sample files, Model knowledge]
labelled_by: model
