version: "2"
linters:
  enable: [errorlint, gocritic, misspell, revive, unconvert, usestdlibvars, wastedassign]
  settings:
    misspell:
      ignore-rules: [minimise, maximise]
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
