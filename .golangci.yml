version: "2"

linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - wastedassign
  settings:
    staticcheck:
      # A negated condition often reads better than its De Morgan form.
      checks: [all, -QF1001, -ST1000, -ST1003, -ST1016, -ST1020, -ST1021, -ST1022] # revive has the ST ones
    nolintlint:
      require-explanation: true
      require-specific: true
    # Imports point one way: cmd → internal/lsp → internal/analysis → internal/syntax.
    depguard:
      rules:
        syntax:
          files: ["**/internal/syntax/**", "!$test"]
          deny:
            - { pkg: reckon/internal/analysis, desc: syntax lies below analysis }
        disk:
          files: ["**/internal/disk/**", "!$test"]
          deny:
            - { pkg: reckon/internal/lsp, desc: disk lies below lsp }
        core:
          files: ["**/internal/analysis/**", "**/internal/syntax/**", "!$test"]
          deny:
            - { pkg: reckon/internal/lsp, desc: analysis and syntax lie below lsp }
            - { pkg: reckon/internal/disk, desc: only cmd and lsp touch files }
            - { pkg: os, desc: analysis and syntax do no I/O }
            - { pkg: net, desc: analysis and syntax do no I/O }
            - { pkg: syscall, desc: analysis and syntax do no I/O }
            - { pkg: io/ioutil, desc: analysis and syntax do no I/O }
        internal:
          files: ["**/internal/**", "!$test"]
          deny:
            - { pkg: reckon/cmd, desc: nothing imports the command }
        protocol:
          files: ["$all", "!**/internal/lsp/**", "!**/bench/**", "!$test"]
          deny:
            - { pkg: go.lsp.dev, desc: only internal/lsp knows the protocol }
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [reckon]
  exclusions:
    paths: [node_modules]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
