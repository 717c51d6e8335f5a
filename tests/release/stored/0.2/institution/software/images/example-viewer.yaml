# yaml-language-server: $schema=../../.schemas/image.schema.json
# This small folder is kept beside its record. `efw image add` puts real software in the image store instead.
system: dosbox-dos
applications: [example-viewer]
format: FOLDER
path: example-viewer
