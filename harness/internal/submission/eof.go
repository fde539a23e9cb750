package submission

import (
	"regexp"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

var eofLine = regexp.MustCompile(`(?m)^[ \t]*(\S+[ \t]+)?EOF\b.*\n`)

// runToFirstEOF runs a call, given the limit on its output. A lexer's main that
// waits for a null token prints EOF for ever, and its dump ends at the first one.
// So that this is quick, a lexer first gets only as much room as its tokens need.
func runToFirstEOF(run func(output int64) (sandbox.Exit, error), request judge.Request, limit int64) (exit sandbox.Exit, endless bool, err error) {
	if request.Phase != toolchain.Lex || request.Setup != nil {
		exit, err = run(limit)
		return exit, false, err
	}
	const banners, eachCharacter = 4 << 10, 64
	for room := min(banners+eachCharacter*int64(len(request.Source)), limit); ; room = limit {
		if exit, err = run(room); err != nil || exit.Exceeded != sandbox.Output {
			return exit, false, err
		}
		if tokens, endless := cutAtFirstEOF(exit.Stdout); endless {
			return sandbox.Exit{Stdout: tokens}, true, nil
		}
		if room == limit {
			return exit, false, nil
		}
	}
}

// cutAtFirstEOF cuts a flood that ends in a run of EOF tokens.
func cutAtFirstEOF(flood string) (tokens string, endless bool) {
	const tail, several = 1 << 10, 3
	if len(eofLine.FindAllString(flood[max(0, len(flood)-tail):], several)) < several {
		return "", false
	}
	return flood[:eofLine.FindStringIndex(flood)[1]], true
}
