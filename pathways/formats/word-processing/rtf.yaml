name: Rich Text Format
puids: [fmt/45, fmt/46, fmt/47, fmt/48, fmt/49, fmt/50, fmt/51, fmt/52, fmt/53, fmt/355, fmt/969]
extensions: [rtf]
mime: application/rtf
signatures:
  - {magic: {text: '{\rtf'}}
mac_types: ["RTF "]
released: 1987
heyday: 2002
readers: [rtf]
clues:
  - length: 262144
    pattern: '\{\\comment StarWriter\}|\{\\comment (?:Open|Libre)Office'
    creator: OpenOffice.org or LibreOffice
    inferred: true
  - length: 256
    pattern: '\\cocoartf(10[02]|824|949|1038|11[38][78]|1265|1404|1504|1561|1671|134(?=\d)|2[5-8]\d(?=\d))(?:\d?\b)'
    words: {100: 1.0, 102: 1.2, 824: 1.4, 949: 1.5, 1038: 1.6, 1138: 1.7, 1187: 1.8, 1265: 1.9, 134: 1.10, 1404: 1.11, 1504: 1.12, 1561: 1.13, 1671: 1.14, 250: 1.15, 251: 1.15, 257: 1.16, 258: 1.16, 263: 1.17, 270: 1.18, 275: 1.19, 276: 1.19, 281: 1.20, 282: 1.20}
    creator: "TextEdit {1}"
    origin: Macintosh
    inferred: true
  # An edit control signs for whichever program holds it.
  - {fields: {application: '(?:Msftedit|Riched).*'}, creator: "{application}", inferred: true}
  # Word keeps only the lowest three bits of its version. The control words tell in which round of eight it lies.
  - fields: {saved_by: '(.+)'}
    length: 262144
    pattern: '\\mmathPr'
    words: {4: 12, 5: 13, 6: 14, 7: 15, 0: 16, 1: 17, 2: 18, 3: 19}
    sets: {version: "{1}"}
  - fields: {saved_by: '(.+)'}
    length: 262144
    pattern: '\\(?:ansicpg|uc1|nofcharsws)'
    words: {0: 8, 1: 9, 2: 10, 3: 11, 4: 12, 5: 13, 6: 14, 7: 15}
    sets: {version: "{1}"}
  - {fields: {saved_by: "0"}, sets: {version: "8"}}
  - {fields: {saved_by: '.+'}, sets: {version: "{saved_by}"}}
  # Since Word 2000, only the Macintosh editions have had minor versions.
  - {fields: {version: '9|1\d', minor: '[1-9]\d?'}, origin: Macintosh}
  - {fields: {version: '9|1\d'}, length: 262144, pattern: '\\lsdstimax276', origin: Macintosh}
  - {fields: {version: '.+'}, origin: Windows}
  - {fields: {application: "", origin: Macintosh, version: '1[2-9]'}, creator: "Microsoft Macintosh Word {version}.0"}
  - {fields: {application: "", version: '[1-5]'}, creator: "Microsoft Word {version}.0", inferred: true}
  - {fields: {application: "", version: '.+'}, creator: "Microsoft Word {version}.0"}
probes: {object: ../../probes/documents/page.rtf, text: Seven harbour lanterns, wait: 120}
sources: [PRONOM V109, Model knowledge]
labelled_by: model
