parent: text-viewer
system: dosbox-dos
applications:
  - text-viewer
  - text-tools
format: FOLDER
commands:
  text-viewer: C:\VIEW.COM {file}
  text-tools: C:\TOOLS.BAT {file}
provenance:
  date: '2026-12-24'
  parent_sha256: c3fd43c50a39b1c2903b5a1a31f90ef18f210c1270532031254dc102cac835b6
  media:
    - name: t
      sha256: 83944d24682348f84602d9a4963f948b6cf9dae14d01e806987e2832d377c581
  keys:
    - wait: 2
      type: COPY D:\TOOLS.BAT C:\
      press: Return
sha256: 83944d24682348f84602d9a4963f948b6cf9dae14d01e806987e2832d377c581
