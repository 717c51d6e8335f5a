# yaml-language-server: $schema=../../.schemas/application.schema.json
name: Example Viewer
version: "1.0"
released: 1991
superseded: 1995
runs_on: [ms-dos-5]
saves_by_default: [example-note]
command: call VIEW.BAT {file}
# `efw verify` opens this object, and looks for these words on the screen.
probes:
  - {object: ../../examples/hello.note, text: your own catalogue}
