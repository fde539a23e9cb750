language: proto
build: go build -o cc .
phases:
  code: ./cc {file}
