package sample

import "github.com/pinsgrade/pinsgrade/harness/result"

func repeatCommand(name string) string { return "pinsgrade --submission . --run '^" + name + "$'" }

func columnsCause() result.Cause {
	return result.Cause{
		Title: "every token's end column is 1 too high", Rule: "lex.position", RuleText: "A token ends at its last character.",
		Example: &result.Example{
			Case: "keywords", Source: "fun var\n", Place: &result.Place{Line: 1, Column: 1, EndLine: 1, EndColumn: 3},
			Message: "token 1 ends at 1.4, not at 1.3", Command: repeatCommand("keywords"),
			Expected: "[1.1-1.3] FUN fun\n[1.5-1.7] VAR var\n", Actual: "[1.1-1.4] FUN fun\n[1.5-1.8] VAR var\n",
		},
	}
}

func associativityCause() result.Cause {
	return result.Cause{
		Title: "subtraction groups to the right", Rule: "syntax.associativity", RuleText: "Additive operators group to the left.",
		Example: &result.Example{
			Case: "subtraction", Source: "fun main() =\n  7 - 2 - 1\n", Place: &result.Place{Line: 2, Column: 3, EndLine: 2, EndColumn: 11},
			Message: "the left operand is a constant, not a subtraction", Command: repeatCommand("subtraction"),
			Expected: "BinExpr SUB\n  BinExpr SUB\n    AtomExpr 7\n    AtomExpr 2\n  AtomExpr 1\n",
			Actual:   "BinExpr SUB\n  AtomExpr 7\n  BinExpr SUB\n    AtomExpr 2\n    AtomExpr 1\n",
			Hint:     "Build the tree in a loop, with what is parsed so far on the left.",
		},
	}
}

func hiddenCause() result.Cause {
	return result.Cause{
		Title: "the " + Secret + " output differs", Rule: "names." + Secret, RuleText: "The " + Secret + " rule.", FirstWrong: "parse",
		Example: &result.Example{
			Case: Secret + "-shadowing", Hidden: true, Source: "fun main() = " + Secret + "\n", Stdin: Secret + "\n",
			Message: "the " + Secret + " program went wrong", Expected: Secret + " 1\n", Actual: Secret + " 2\n",
			Hint: "A " + Secret + " hint.", Command: repeatCommand(Secret + "-shadowing"),
		},
	}
}

func stoppedCause(name, why string) result.Cause {
	return result.Cause{Title: why, Example: &result.Example{
		Case: name, Source: "fun getint()\nfun main() = getint()\n", Stdin: "5\n", Message: why, Command: repeatCommand(name),
	}}
}
