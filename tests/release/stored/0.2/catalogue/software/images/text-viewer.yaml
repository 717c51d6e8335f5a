system: dosbox-dos
applications:
  - text-viewer
format: FOLDER
commands:
  text-viewer: C:\VIEW.COM {file}
sha256: c3fd43c50a39b1c2903b5a1a31f90ef18f210c1270532031254dc102cac835b6
