format_version: 1
jobs:
  - id: fixity-1
    cron: 30 2 * * sun
    folder: /srv/archive
    command:
      - fixity
      - files
