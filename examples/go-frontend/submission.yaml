language: pins24

# A shell line, run once in a private copy of this folder.
build: go build -o cc .

# Each command prints its phase's dump, or rejects {file} with a diagnostic and status 1.
# A phase left out counts as missing.
phases:
  lex: ./cc lex {file}
  parse: ./cc parse {file}
