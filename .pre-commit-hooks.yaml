- id: pl0-check
  name: Check PL/0 programs
  entry: bin/pl0 check --format concise
  language: script
  files: (?i)\.pl0$
  require_serial: true
- id: pl0-format
  name: Format PL/0 programs
  entry: bin/pl0 format
  language: script
  files: (?i)\.pl0$
  require_serial: true
