name: Text Tools
version: "2"
released: 1991
runs_on: [ms-dos-3]
opens: [example-note]
