name: Outlook message
puids: [x-fmt/430]
extensions: [msg, oft]
packed_as: ole2
signatures:
  - {magic: {hex: D0 CF 11 E0 A1 B1 1A E1}, needs_extension: true}
released: 1997
readers: [msg]
clues:
  # The sender's version may be passed on to whoever saves the message.
  - {fields: {version: '\d+\.\d+'}, creator: "Microsoft Outlook {version}", inferred: true}
container: msg
sources: [PRONOM V109, Model knowledge]
labelled_by: model
