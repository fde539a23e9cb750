package schema

// replayNotes describe the keys of a result.Replay.
var replayNotes = map[string]node{
	"result.Replay.cause":       says("The kind of fault, alike for all cases that share it. Absent if the step is only where the fault comes to light."),
	"result.Replay.message":     says("What the first wrong step does."),
	"result.Replay.place":       says("The stretch of the program that the step belongs to."),
	"result.Replay.listing":     says("The whole listing, or the lines near those of `steps`."),
	"result.Replay.steps":       says("The steps around the first wrong one. Each holds what has changed since the one before."),
	"result.Replay.earlier":     says("How many steps ran before these."),
	"result.Replay.wrong":       says("The index of the first wrong step in `steps`, from 0."),
	"result.Replay.used":        says("The address that the wrong step uses."),
	"result.Replay.meant":       says("The address that it should use."),
	"result.ListingLine.number": says("The line's number, from 1."),
	"result.ListingLine.text":   says("The line as the hand-in printed it."),
	"result.Step.line":          says("The instruction's line in the listing; 0 in the machine's own code."),
	"result.Step.registers":     says("The registers that have changed, before the instruction."),
	"result.Step.words":         says("The words of the stack that are new or have changed."),
	"result.Step.gone":          says("The addresses of the words that are no longer shown."),
	"result.Step.output":        says("What has been printed since the step before."),
	"result.Register.name":      says("The register's name."),
	"result.Register.value":     says("Its value."),
	"result.Word.at":            says("The word's address."),
	"result.Word.value":         says("Its value."),
	"result.Word.name":          says("What it holds."),
	"result.Word.frame":         says("On the highest word of a frame: the function that the frame belongs to."),
	"result.Word.link":          says("The word is a static link."),
}
