name: Text Viewer
version: 1.10
released: 1989-11
language: no
runs_on: [ms-dos-3]
opens: [example-note]
