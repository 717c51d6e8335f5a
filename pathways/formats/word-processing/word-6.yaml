name: Word document
version: "6.0/95"
aliases: [Microsoft Word]
keep_id: FFT-1016
puids: [fmt/39, x-fmt/2]
extensions: [doc, dot]
mime: application/msword
mac_types: [W6BN]
released: 1993
superseded: 1998
readers: [office]
clues:
  - like: word-97
sources: [PRONOM V109, KEEP Software Archive, Model knowledge]
labelled_by: model
