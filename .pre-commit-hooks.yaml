- id: pl0-check
  name: Check PL/0 programs
  entry: bin/pl0-hook check --force-exclude --format concise
  language: script
  files: (?i)\.(pl0|void)$
  require_serial: true
- id: pl0-format
  name: Format PL/0 programs
  entry: bin/pl0-hook format --force-exclude
  language: script
  files: (?i)\.(pl0|void)$
  require_serial: true
