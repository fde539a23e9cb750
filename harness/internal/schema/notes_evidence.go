package schema

import "maps"

func init() {
	maps.Copy(notes, replayNotes)
	maps.Copy(notes, map[string]node{
		"result.Example.evidence": says("What the hand-in did with the program. A hidden case has none, nor have the cheapest causes of a hand-in with many."),
		"result.Evidence.calls":   says("The runs of the hand-in, in order. Long texts are cut."),
		"result.Evidence.listing": says("The code that was read from the last call's output, and run. It is left out if `replay` has it."),
		"result.Evidence.replay":  says("The first wrong step of that code, and the steps around it."),
		"result.Call.phase":       says("The phase that was asked for."),
		"result.Call.command":     says("How the hand-in was called, in its built project."),
		"result.Call.source":      says("The program, unless it is the example's own: a twin, or a script's file."),
		"result.Call.stdout":      says("What it wrote to standard output."),
		"result.Call.stderr":      says("What it wrote to standard error."),
		"result.Call.log":         says("The file that it wrote its result to, in a course that has such logs."),
		"result.Call.status":      says("Its exit status; 0 if it was stopped."),
		"result.Call.stopped":     says("The limit that ended the call, if one did."),
	})
}
