# yaml-language-server: $schema=../../.schemas/format.schema.json
# The name of this file is the format's id. For a format that PRONOM knows, write `puids: [fmt/40]` and no signature.
name: Example Note
extensions: [note]
signatures:
  - magic: {offset: 0, text: EXAMPLE NOTE}
