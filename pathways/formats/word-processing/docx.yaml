name: Word document
version: "2007 and later"
puids: [fmt/412, fmt/523, fmt/597, fmt/599, fmt/1827, fmt/189]
extensions: [docx, docm, dotx, dotm]
packed_as: zip
mime: application/vnd.openxmlformats-officedocument.wordprocessingml.document
mac_types: [WXBN]
released: 2006-11
readers: [ooxml]
clues:
  - member: docProps/app.xml
    pattern: '>Microsoft Office Outlook<.*<AppVersion>(\d+)\.'
    creator: "Microsoft Office Word {1}.0"
    inferred: true
    first: true
  - like: pptx
probes: {object: ../../probes/office/words.docx, text: Seven harbour lanterns, wait: 120}
sources: [PRONOM V109, PRONOM V125, Model knowledge]
labelled_by: model
