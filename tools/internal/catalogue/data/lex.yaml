# Faults of the lexer.

- name: end-column
  about: A token ends at the column after its last character.
  title: every token's end column is one too high
  contained: 60
  edits:
    - class: LexAn
      find: new Span(line, startColumn, line, column - 1)
      with: new Span(line, startColumn, line, column)

- name: columns-from-zero
  about: Columns count from 0.
  title: every token's column is one too low
  edits:
    - class: LexAn
      find: new Span(line, startColumn, line, column - 1)
      with: new Span(line, startColumn - 1, line, column - 2)

- name: column-zero-after-line-feed
  about: Columns count from 0 on every line but the first.
  rules: [lex.line]
  edits:
    - class: LexAn
      find: |-
        column = 1;
        } else if
      with: |-
        column = 0;
        } else if

- name: tab-is-one-column
  about: A tab takes one column.
  rules: [lex.tab]
  edits:
    - class: LexAn
      find: column += TAB_WIDTH - (column - 1) % TAB_WIDTH;
      with: column++;

- name: tab-is-eight-columns
  about: A tab always takes eight columns.
  rules: [lex.tab]
  edits:
    - class: LexAn
      find: column += TAB_WIDTH - (column - 1) % TAB_WIDTH;
      with: column += TAB_WIDTH;

- name: tab-stops-at-eight
  about: Tab stops are at 8, 16 and so on.
  rules: [lex.tab]
  edits:
    - class: LexAn
      find: column += TAB_WIDTH - (column - 1) % TAB_WIDTH;
      with: column += TAB_WIDTH - column % TAB_WIDTH;

- name: return-ends-line
  about: A carriage return ends a line, so CRLF counts twice.
  rules: [lex.carriage-return]
  edits:
    - class: LexAn
      find: if (c == '\n') {
      with: if (c == '\n' || c == '\r') {

- name: return-refused
  about: A carriage return is no white space.
  rules: [lex.carriage-return]
  edits:
    - class: LexAn
      find: c == '\t' || c == '\r' ||
      with: c == '\t' ||

- name: last-character-lost
  about: The last character of the file is never read.
  rules: [lex.end-of-file]
  edits:
    - class: LexAn
      find: index < source.length() ?
      with: index < source.length() - 1 ?

- name: comment-needs-line-feed
  about: A comment at the end of the file reads past it.
  rules: [lex.comment, lex.end-of-file]
  edits:
    - class: LexAn
      find: while (peek() != '\n' && peek() != END_OF_FILE) {
      with: while (peek() != '\n') {

- name: comment-ascii-only
  about: A comment stops at a byte above 127.
  rules: [lex.comment]
  edits:
    - class: LexAn
      find: while (peek() != '\n' && peek() != END_OF_FILE) {
      with: while (peek() != '\n' && peek() != END_OF_FILE && peek() < 128) {

- name: one-comment-only
  about: Only one comment is skipped between two tokens.
  rules: [lex.comment]
  edits:
    - class: LexAn
      find: while (isSpace(peek()) || peek() == '#') {
      with: |-
        boolean skipped = false;
        while (isSpace(peek()) || peek() == '#' && !skipped) {
    - class: LexAn
      find: if (take() == '#') {
      with: |-
        if (take() == '#') {
            skipped = true;

- name: no-leading-underscore
  about: A name cannot start with an underscore.
  rules: [lex.identifier]
  edits:
    - class: LexAn
      find: if (isLetter(peek())) {
      with: if (isLetter(peek()) && peek() != '_') {

- name: no-digits-in-names
  about: A name ends at its first digit.
  rules: [lex.identifier]
  edits:
    - class: LexAn
      find: while (isLetter(peek()) || isDigit(peek())) {
      with: while (isLetter(peek())) {

- name: keywords-in-any-case
  about: Keywords are looked up without regard to case.
  rules: [lex.keyword]
  edits:
    - class: LexAn
      find: switch (source.substring(start, index)) {
      with: switch (source.substring(start, index).toLowerCase()) {

- name: keyword-before-digit
  about: Only the letters of a word are compared with the keywords, so end1 is one.
  rules: [lex.keyword-prefix]
  edits:
    - class: LexAn
      find: switch (source.substring(start, index)) {
      with: switch (source.substring(start, index).replaceAll("[0-9_].*", "")) {

- name: keyword-forgotten
  about: The keyword do is missing from the table.
  rules: [lex.keyword]
  edits:
    - class: LexAn
      find: case "do" -> Kind.DO;
      with: ''

- name: leading-zeros-dropped
  about: An integer is converted and printed again.
  rules: [lex.integer]
  edits:
    - class: LexAn
      find: kind, source.substring(start, index));
      with: |-
        kind,
            kind == Kind.INTCONST ? new java.math.BigInteger(source.substring(start, index)).toString() : source.substring(start, index));

- name: letter-after-number-refused
  about: A letter right after a number is an error.
  rules: [lex.longest-match, lex.integer]
  edits:
    - class: LexAn
      find: return Kind.INTCONST;
      with: |-
        if (isLetter(peek())) {
            throw expected("a digit");
        }
        return Kind.INTCONST;

- name: remainder-is-division
  about: A copied line gives % the token of /.
  rules: [lex.symbol]
  edits:
    - class: LexAn
      find: case '%' -> Kind.MOD;
      with: case '%' -> Kind.DIV;

- name: less-or-equal-split
  about: <= is read as two tokens.
  rules: [lex.double-symbol]
  edits:
    - class: LexAn
      find: |-
        accept('=') ? Kind.LEQ : Kind.LTH;
      with: Kind.LTH;

- name: look-ahead-swallowed
  about: The character after ! is consumed even if it is no =.
  rules: [lex.longest-match, lex.symbol]
  edits:
    - class: LexAn
      find: |-
        accept('=') ? Kind.NEQ : Kind.NOT;
      with: |-
        peek() != END_OF_FILE && !isSpace(peek()) && take() == '=' ? Kind.NEQ : Kind.NOT;

- name: single-ampersand
  about: One & or | is as good as two.
  rules: [lex.stray]
  edits:
    - class: LexAn
      find: require(c);
      with: accept(c);

- name: semicolon-skipped
  about: A semicolon is skipped like a space.
  rules: [lex.stray]
  edits:
    - class: LexAn
      find: return c == ' ' ||
      with: return c == ' ' || c == ';' ||

- name: empty-string-refused
  about: A string needs at least one character.
  rules: [lex.string]
  edits:
    - class: LexAn
      find: while (!accept('"')) {
      with: |-
        character('"');
        while (!accept('"')) {

- name: string-over-lines
  about: A string may hold a line feed.
  rules: [lex.bad-string]
  edits:
    - class: LexAn
      find: isPrintable(peek()) && peek() != quote
      with: (isPrintable(peek()) || quote == '"' && peek() == '\n') && peek() != quote

- name: tab-in-constant
  about: A constant may hold a tab.
  rules: [lex.bad-char, lex.bad-string]
  edits:
    - class: LexAn
      find: isPrintable(peek()) && peek() != quote
      with: (isPrintable(peek()) || peek() == '\t') && peek() != quote

- name: other-quote-refused
  about: Neither quote may stand bare in any constant.
  rules: [lex.char, lex.string]
  edits:
    - class: LexAn
      find: isPrintable(peek()) && peek() != quote
      with: isPrintable(peek()) && peek() != '"' && peek() != '\''

- name: bare-quote-as-char
  about: Three single quotes are a character constant.
  rules: [lex.bad-char]
  edits:
    - class: LexAn
      find: isPrintable(peek()) && peek() != quote
      with: isPrintable(peek())

- name: tilde-refused
  about: The printable characters end at 125.
  rules: [lex.char, lex.string]
  edits:
    - class: LexAn
      find: c <= 126
      with: c < 126

- name: escaped-backslash-refused
  about: A backslash cannot be escaped.
  rules: [lex.escape]
  edits:
    - class: LexAn
      find: accept(quote) || accept('\\') || accept('n')
      with: accept(quote) || accept('n')

- name: escape-of-either-quote
  about: Both quotes may be escaped in both kinds of constant.
  rules: [lex.bad-escape]
  edits:
    - class: LexAn
      find: accept(quote) || accept('\\') || accept('n')
      with: accept('"') || accept('\'') || accept('\\') || accept('n')

- name: escape-is-one-column
  about: The backslash of an escape takes no column.
  rules: [lex.escape, lex.hex-escape]
  edits:
    - class: LexAn
      find: escape(quote);
      with: |-
        column--;
        escape(quote);

- name: lower-case-hex
  about: Hexadecimal digits may be in lower case.
  rules: [lex.bad-escape]
  edits:
    - class: LexAn
      find: c >= 'A' && c <= 'F';
      with: c >= 'A' && c <= 'F' || c >= 'a' && c <= 'f';

- name: hex-digit-f-refused
  about: The hexadecimal digits end at E.
  rules: [lex.hex-escape]
  edits:
    - class: LexAn
      find: c >= 'A' && c <= 'F';
      with: c >= 'A' && c < 'F';

- name: carriage-return-ends-comment
  about: A comment ends at a carriage return too.
  rules: [lex.comment]
  edits:
    - class: LexAn
      find: while (peek() != '\n' && peek() != END_OF_FILE) {
      with: while (peek() != '\n' && peek() != '\r' && peek() != END_OF_FILE) {
