format_version: 1
catalogues:
  - institution
whitelist:
  - dosbox
  - qemu
languages:
  - en
  - no
