name: Excel binary workbook
puids: [fmt/595]
extensions: [xlsb]
packed_as: zip
mime: application/vnd.ms-excel.sheet.binary.macroEnabled.12
released: 2006-11
readers: [ooxml]
clues:
  - like: pptx
sources: [PRONOM V109, Model knowledge]
labelled_by: model
