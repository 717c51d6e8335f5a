name: Excel workbook
version: "2007 and later"
puids: [fmt/214, fmt/445, fmt/598, fmt/627, fmt/628, fmt/1828, fmt/189]
extensions: [xlsx, xlsm, xltx, xltm, xlam]
packed_as: zip
mime: application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
mac_types: [XLSX]
released: 2006-11
readers: [ooxml]
clues:
  - {member: xl/workbook.xml, pattern: 'appName="Calc"', creator: OpenOffice.org or LibreOffice, inferred: true}
  - member: xl/workbook.xml
    pattern: 'appName="xl" lastEdited="(\d)"'
    words: {4: 12, 5: 14, 6: 15, 7: 16}
    creator: "Microsoft Excel {1}.0"
    inferred: true
  - like: pptx
probes: {object: ../../probes/office/words.xlsx, text: Seven harbour lanterns, wait: 120}
sources: [PRONOM V109, PRONOM V125, Model knowledge]
labelled_by: model
