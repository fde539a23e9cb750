package schema

import (
	"reflect"
	"time"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/result"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/vm"
)

// specialTypes are those whose values their Go kind does not describe.
var specialTypes = map[reflect.Type]node{
	reflect.TypeFor[toolchain.Phase](): {AnyOf: []*node{
		new(oneOf(toolchain.Lex, toolchain.Parse, toolchain.Names, toolchain.Types, toolchain.Frames, toolchain.Code, toolchain.Run, toolchain.Machine)),
		{Type: types{"string"}, Pattern: `^[a-z][a-z0-9_-]*$`}, // of a course's own language
	}},
	reflect.TypeFor[toolchain.Dialect](): oneOf(toolchain.Spec, toolchain.Course),
	reflect.TypeFor[vm.TrapKind]():       oneOf(vm.TrapKinds()...),
	reflect.TypeFor[result.Status]():     oneOf(result.Graded, result.BuildFailed, result.NotGraded),
	reflect.TypeFor[result.Verdict](): oneOf(result.Pass, result.Partial, result.Fail, result.Crash, result.Timeout,
		result.Memory, result.OutputLimit, result.Missing, result.Skip),

	reflect.TypeFor[suite.Pattern]():         {Type: types{"string", "number"}},
	reflect.TypeFor[suite.Zone]():            {Type: types{"string"}},
	reflect.TypeFor[suite.Deadline]():        {Type: types{"string"}},
	reflect.TypeFor[suite.Percent]():         {Type: types{"string"}, Pattern: `^[0-9.]+ *%$`},
	reflect.TypeFor[time.Time]():             {Type: types{"string"}},
	reflect.TypeFor[result.AdjustmentKind](): oneOf(result.MovedDeadline, result.LatePenalty, result.GivenScore, result.Excusal),
	reflect.TypeFor[suite.Duration]():        {Type: types{"string"}, Pattern: `^([0-9.]+ *(ns|us|µs|ms|s|m|h) *)+$`},
	reflect.TypeFor[suite.Size]():            {Type: types{"string", "integer"}, Pattern: `^[0-9.]+ *([KkMmGgTt]([Ii]?[Bb])?|[Bb])?$`, Minimum: new(1024.0)},
}

func oneOf[S ~string](values ...S) (n node) {
	for _, value := range values {
		n.Enum = append(n.Enum, string(value))
	}
	return n
}

// relations hold between the keys of one type.
var relations = map[string]node{
	"suite.writtenCase": {
		OneOf: having("source", "file"),
		Dependencies: map[string]*node{
			"error":   {Not: &node{AnyOf: having("dump", "exit", "trap", "balanced", "valid", "failure")}},
			"failure": {Not: &node{AnyOf: having("dump", "exit", "trap", "balanced", "valid")}},
			"twin":    {Required: []string{"error"}},
			"dump":    {Not: &node{AnyOf: having("stdin", "stdout", "exit", "trap", "balanced")}},
			"trap":    {Not: &node{AnyOf: having("exit")}},
		},
	},
	"submission.Profile": {Dependencies: map[string]*node{"build": {AnyOf: having("run", "phases")}}},
}

func having(keys ...string) (each []*node) {
	for _, key := range keys {
		each = append(each, &node{Required: []string{key}})
	}
	return each
}

func says(description string) node { return node{Description: description} }

var language = node{Description: "The language's name, as `pins --lang` takes it.", Type: types{"string"}}

// notes describe and narrow each key, under the name of the type that declares it.
var notes = map[string]node{
	"suite.casesFile.language": language,
	"suite.casesFile.phase":    {Description: "The phase that the cases test, or a list; each case counts once in each.", MinItems: 1},
	"suite.casesFile.hidden":   says("Hides every case of this file that does not say otherwise."),
	"suite.casesFile.cases":    {Description: "The cases, each about one thing.", MinItems: 1},

	"suite.writtenCase.name":     says("One line, unique among the phase's cases."),
	"suite.writtenCase.source":   says("The program; in the machine phase, a listing."),
	"suite.writtenCase.file":     says("In place of `source`: the program's path, from this file."),
	"suite.writtenCase.stdin":    says("From code on: the program's input."),
	"suite.writtenCase.dump":     says("From lex to frames: the expected dump. `pinsgrade update` writes it."),
	"suite.writtenCase.stdout":   says("From code on: the program's output. Default: none."),
	"suite.writtenCase.exit":     says("From code on: the program's exit code. Default: 0."),
	"suite.writtenCase.trap":     says("In place of `exit`: the kind of trap that ends the program."),
	"suite.writtenCase.balanced": says("In code: a stack leak fails the case."),
	"suite.writtenCase.valid":    says("The program must be accepted; its dump, if there is one, is not judged."),
	"suite.writtenCase.error":    says("The program must be rejected, and its `twin` accepted."),
	"suite.writtenCase.twin":     says("The nearest valid program. Without it, rejecting everything would earn points."),
	"suite.writtenError.line":    {Description: "The line of the error. Only an extension or a course's own language may leave it out; any line passes then.", Minimum: new(1.0)},

	"suite.writtenCase.failure":  says("In a course's own language: the program must fail at run time, after printing `stdout`."),
	"suite.writtenError.message": says("In a course's own language: lines that standard error must hold, if the course has `error_wording`."),
	"suite.Setup.options":        says("In a course's own language: words that the hand-in gets before the file."),
	"suite.Setup.beside":         says("In a course's own language: the texts of files that lie beside the program, by their names."),
	"suite.Setup.link":           says("In a course's own language: the texts of files for the profile's second step, by their names."),

	"suite.traits.rule":           says("The id of the rule that the case tests."),
	"suite.traits.hint":           says("A sentence for the student who fails the case."),
	"suite.traits.points":         says("The case's weight in its phase. Default: 1."),
	"suite.traits.hidden":         says("A student's report counts the case, but does not show it."),
	"suite.traits.dialect":        says("The dialect in which the result is stated. The case is skipped where the course names the other."),
	"suite.traits.reference_only": says("Scored only if the course asks, or names the case's dialect."),
	"suite.traits.extension":      says("The program is beyond the reference's language, and is graded against the stated result alone."),

	"suite.rulesFile.language": language,
	"suite.rulesFile.rules":    says("The rules, basic ones first."),
	"suite.Rule.id":            says("What cases name in `rule`, such as lex.tab."),
	"suite.Rule.text":          says("The rule, as reports show it."),
	"suite.Rule.fault":         says("What reports call a group of cases that break the rule."),
	"suite.Rule.basis":         says("Where the course states the rule; or `follows from ...`; or `ours`, which is not scored by default."),
	"suite.Rule.composite":     says("Its cases need many other rules, so reports count their failures with a simpler cause, if there is one."),

	"suite.Course.language":       language,
	"suite.Course.own_language":   says("Declares `language` as one that pinsgrade has no compiler for."),
	"suite.Course.builtin":        says("Grade on the cases that come with pinsgrade, as well as on your own. Default: false."),
	"suite.Course.always_exclude": says("Regular expressions. Cases whose names match count in no checkpoint, whatever its own `exclude` says."),
	"suite.Course.checkpoints":    says("The homeworks. The settings of each start as the course's."),
	"suite.Checkpoint.name":       says("What `--checkpoint` takes."),
	"suite.Checkpoint.title":      says("The homework's name in words."),
	"suite.Checkpoint.phases":     {Description: "The phases that are graded.", MinItems: 1},

	"suite.Course.edition":                 says("Declares `language` as an edition of a built-in one. Each key is by default as in that one."),
	"editionfile.Changes.of":               says("The built-in language: pins24, pins25 or pins26."),
	"toolchain.Edition.title":              says("The edition's name in reports. Default: `language`."),
	"toolchain.Edition.extension":          says("Of its programs, such as .pins27."),
	"toolchain.Edition.package":            says("Of the course's Java layout, by which hand-ins are recognised."),
	"toolchain.Edition.comment":            says("What starts a comment that runs to the end of the line."),
	"toolchain.Edition.block_comment":      says("What opens a block comment, and what closes it."),
	"toolchain.Edition.nested_comments":    says("Block comments nest."),
	"toolchain.Edition.tab":                says("The distance between tab stops."),
	"toolchain.Edition.leading_zeros":      says("A number may have leading zeros."),
	"toolchain.Edition.hex_digits":         says("The case of the letters in an escape: upper, lower or either."),
	"toolchain.Edition.sign":               says("A sign directly before digits is part of the `constant`, a `token`, or as the `dialect` has it."),
	"toolchain.Edition.spelling":           says("New spellings of keywords and symbols, by those of PINS'24."),
	"toolchain.Edition.token_names":        says("What the lex phase calls a token, by its spelling in the edition."),
	"toolchain.Edition.repeat_mark":        says("What follows an initializer's repeat count. Default: the operator of a product."),
	"toolchain.Edition.statements":         says("Whether statements are `separated` or `terminated` by their mark."),
	"toolchain.Edition.statement_mark":     says("What stands between statements, or after each."),
	"toolchain.Edition.precedence":         says("The binary operators of each level, with spaces between them, the loosest level first."),
	"toolchain.Edition.empty_program":      says("A program may have no definitions."),
	"toolchain.Edition.empty_initializers": says("A variable may have no initializers."),
	"toolchain.Edition.default_result":     says("The result of a body that ends in no expression. Without it, such a body is an error."),
	"toolchain.Edition.first_operand":      says("Which operand is evaluated first: left, right or dialect."),
	"toolchain.Edition.top_of_stack":       says("Which operand an OPER finds on top: left, right or dialect."),
	"toolchain.Edition.open":               says("Keys whose values are not scored."),

	"suite.Settings.points":         {Description: "What full marks are. Default: 100.", Above: new(0.0)},
	"suite.Settings.pass_mark":      {Description: "In per cent; the default of `--min-score`.", Maximum: new(100.0)},
	"suite.Settings.weights":        says("How much each phase counts. Default: 1 each. A phase of weight 0 is not run."),
	"suite.Settings.scoring":        says("The shares of the parts of a lex case, and of a rejection."),
	"suite.Settings.verdict_only":   says("Cases with a `dump` do not count, for a compiler that prints none."),
	"suite.Settings.verdict_weight": says("Multiplies the points of the cases before `code` that ask only for a verdict."),
	"suite.Settings.reference_only": says("Score what the course's definition leaves open, and the rules whose basis is `ours`."),
	"suite.Settings.strict_build":   says("What the course's own build refuses, such as bison's conflicts, fails the build. Otherwise it gets a note."),
	"suite.Settings.hidden":         says("Regular expressions. Cases whose names match are counted in a student's report, but not shown."),
	"suite.Settings.only":           says("Regular expressions. Only the cases whose names match are graded. Default: all."),
	"suite.Judging.error_wording":   says("In a course's own language: an error must have its case's `message`."),
	"suite.Settings.exclude":        says("Regular expressions. Cases whose names match are neither run nor scored."),
	"suite.Settings.generated":      says("Cases from the language's generator, the same for every student: generated-1, generated-2 and so on."),
	"suite.Judging.dialect":         {Description: `The dialect to insist on. With none, or "", either result passes.`, Enum: []string{""}},
	"suite.Judging.spans":           says("The spans of a tree's nodes count."),
	"suite.Judging.exact_output":    says("CRLF and LF in a program's output differ."),
	"suite.Judging.limits":          says("What a hand-in may use."),

	"suite.Course.timezone":    says("That of the deadlines and of the times of hand-ins, such as Europe/Ljubljana."),
	"suite.Course.drop_lowest": {Description: "How many of a student's lowest scores `pinsgrade term` leaves out. Default: 0.", Minimum: new(0.0)},
	"suite.Checkpoint.due":     says("The deadline, such as 2026-03-02 23:59. A date alone means the end of that day."),
	"suite.Settings.late":      says("What handing in after `due` costs. Default: nothing."),
	"suite.Late.per_day":       says("The share of the score that each day begun costs, such as 10%."),
	"suite.Late.at_most":       {Description: "A hand-in that is more days late scores 0. Default: no limit.", Minimum: new(0.0)},

	"suite.OwnLanguage.title":            says("The language's name in reports. Default: that of `language`."),
	"suite.OwnLanguage.extension":        says("Of its programs, such as .lox."),
	"suite.OwnLanguage.phases":           says("The ways in which a hand-in is called, in order, by names of your choice. Default: run."),
	"suite.OwnLanguage.options":          says("For each phase, words that a hand-in's `run` line gets before the file, unless it has {phase}."),
	"suite.OwnLanguage.rejection_status": says("The exit statuses with which a program is rejected. Default: any but 0."),
	"suite.OwnLanguage.failure_status":   says("The exit statuses of an error at run time. Default: any but 0."),
	"suite.OwnLanguage.error_line":       says("A regular expression whose one group finds an error's line on standard error. Default: the usual forms."),
	"suite.OwnLanguage.empty_stderr":     says("A program that runs without an error must print nothing on standard error."),
	"suite.OwnLanguage.reference":        says("A shell line that calls your own compiler on {file}, from this file's folder."),
	"suite.OwnLanguage.reference_runs":   says("The reference runs programs itself, without the profile's second step."),

	"suite.Generated.count": {Description: "How many in each phase.", Minimum: new(0.0), Maximum: new(float64(suite.MostGenerated))},
	"suite.Generated.seed":  {Description: "Which programs. Whoever knows it can make them.", Minimum: new(0.0)},

	"suite.Limits.time":       says("For one call of a hand-in, with its unit: 500ms, 5s."),
	"suite.Limits.build_time": says("For a hand-in's build, with its unit: 3m."),
	"suite.Limits.memory":     says("For one call, with its unit: 512MiB."),
	"suite.Limits.output":     says("On each stream of a call, with its unit: 8MiB."),
	"suite.Limits.disk":       says("For the files that a hand-in writes, with its unit: 1GiB."),
	"suite.Limits.processes":  {Description: "Processes and threads of a hand-in at one time.", Minimum: new(1.0)},
	"suite.Limits.steps":      {Description: "Instructions that a hand-in's code may run on the reference machine.", Minimum: new(1.0)},

	"suite.Scoring.kinds":     says("The share of a lex case for the tokens' kinds."),
	"suite.Scoring.texts":     says("The share of a lex case for the tokens' texts."),
	"suite.Scoring.positions": says("The share of a lex case for the tokens' positions."),
	"suite.Scoring.verdict":   says("The share of a rejection for the verdict."),
	"suite.Scoring.line":      says("The share of a rejection for the error's line."),

	"submission.Profile.language": language,
	"submission.Profile.build":    says("A shell line, run once in the project's root."),
	"submission.Profile.run":      {Description: "A shell line for every phase. {phase} is the phase, and {file} the input.", Type: types{"string"}, Pattern: `\{file\}`},
	"submission.Profile.phases":   says("A shell line for each phase, with {file} for the input. It comes before `run`."),
	"submission.Profile.dialect":  says("The dialect of the compiler's listings, where they do not say."),
	"submission.Profile.overlay":  says("Only in an instructor's profile: files and folders to lay over each hand-in."),
	"submission.Profile.readable": says("Only in an instructor's profile: files and folders that hand-ins may read."),
	"submission.Profile.then":     says("Only in an instructor's profile, for a course's own language: how to run what a hand-in emitted."),

	"submission.SecondStep.phases": says("The phases that it follows. Default: the last."),
	"submission.SecondStep.emits":  says("The extension of {output}. Where a hand-in leaves no such file, what it printed is taken."),
	"submission.SecondStep.files":  says("Files and folders to put beside {output}, such as a runtime library."),
	"submission.SecondStep.build":  says("A shell line that assembles or links {output}. {link} names the case's files."),
	"submission.SecondStep.run":    says("A shell line that runs the program. Its output and status are judged."),

	"result.Results.version":     {Description: "The format's version. It changes only if old readers would misread the file.", Minimum: new(1.0), Maximum: new(float64(result.Version))},
	"result.Results.tool":        says("The version of pinsgrade."),
	"result.Results.checkpoint":  says("The checkpoint that was graded."),
	"result.Results.sandbox":     says("What confined the hand-ins. Absent if none was run."),
	"result.Results.notes":       says("Warnings where most of the class loses points in one way, then remarks on what belongs to no submission."),
	"result.Results.submissions": {Description: "Each hand-in, or the reference toolchain of each language.", Type: types{"array"}},
	"result.Results.selection":   says("How the run chose among the homework's cases. Absent if it was graded as the course states it."),
	"result.Selection.run":       says("The pattern of --run, which the names of cases had to match."),
	"result.Selection.phases":    says("Those of --phase, unless they are all of the checkpoint's."),
	"result.Selection.dialect":   says("That of --dialect, which replaced the course's."),
	"result.Results.shard":       says("Which part of a class these are. Absent for a whole one."),
	"result.Shard.index":         {Description: "This part's number, from 1.", Minimum: new(1.0)},
	"result.Shard.count":         says("The number of parts."),
	"result.Shard.class":         says("A digest of who is in the whole class; equal for parts that belong together."),
	"result.Shard.cases":         says("A digest of the cases and the course's settings."),
	"result.Shard.profile":       says("A digest of the instructor's profile."),
	"result.Shard.records":       says("A digest of the deadline, the roster, the adjustments and the times of hand-ins."),
	"result.Sandbox.tier":        says("The kind of sandbox."),
	"result.Sandbox.enforced":    says("What the sandbox enforced."),
	"result.Sandbox.lacking":     says("What it could not enforce."),

	"result.Submission.id":         says("Unique in the run."),
	"result.Submission.name":       says("The student's or team's name, if the hand-in tells."),
	"result.Submission.lms":        says("How a learning management system knows the hand-in."),
	"result.Submission.language":   language,
	"result.Submission.edition_of": says("The language that `language` is an edition of, if it is one."),
	"result.Submission.dialect":    says("The dialect that the course named, if any."),
	"result.Submission.status":     says("build_failed is the hand-in's fault and scores 0. not_graded is not the student's fault, and has no grade."),
	"result.Submission.message":    says("Why the status is not graded."),
	"result.Submission.build_log":  says("What a failed build printed."),
	"result.Submission.notes":      says("What a person should know, but that costs nothing."),
	"result.Submission.score":      {Description: "The grade, out of `max`: the weighted mean of the phases, after any adjustments.", Minimum: new(0.0)},
	"result.Submission.max":        says("The checkpoint's points."),
	"result.Submission.pass_mark":  says("The per cent of `max` that the checkpoint asks for."),
	"result.Submission.seconds":    says("How long grading took."),
	"result.Submission.phases":     says("The phases that were graded, in order."),
	"result.Submission.commit":     says("The commit that --git chose."),
	"result.Commit.hash":           says("The commit's full hash."),
	"result.Commit.date":           says("The committer's date, which the student controls."),
	"result.Commit.branch":         says("The branch on which it was found."),
	"result.Commit.tag":            says("The tag that names it, in place of a branch."),
	"result.LMS.system":            says("moodle or canvas."),
	"result.LMS.id":                says("Moodle's participant or group id, or Canvas's user id or anonymous id."),
	"result.LMS.folder":            says("The name under which Moodle takes feedback files back."),
	"result.LMS.late":              says("The system marked the hand-in as late."),
	"result.LMS.anonymous":         says("`id` is Canvas's anonymous id."),

	"result.Submission.student":     says("Whose grade this is, if the roster or the worksheet tells."),
	"result.Submission.authors":     says("Who handed it in, as Moodle's worksheet or Gradescope's metadata tells."),
	"result.Submission.shared":      says("The partner's or team's hand-in that this grade is for."),
	"result.Submission.submitted":   says("When it was handed in, if that is known."),
	"result.Submission.due":         says("The last second that is on time for this hand-in."),
	"result.Submission.earned":      says("What grading gave, if there are adjustments."),
	"result.Submission.adjustments": says("What the course's files changed, in order."),
	"result.Person.id":              says("The roster's `student`, or the number that the worksheet has for the person."),
	"result.Person.name":            says("The person's name."),
	"result.Person.email":           says("The person's e-mail address."),
	"result.HandIn.id":              says("The hand-in's id."),
	"result.HandIn.name":            says("The partner's or team's name, if the hand-in tells."),
	"result.HandIn.lms":             says("How a learning management system knows the hand-in."),
	"result.Earned.status":          says("The hand-in's status. Absent if no hand-in is the student's."),
	"result.Earned.message":         says("Why that status is not graded."),
	"result.Earned.score":           says("The weighted mean of the phases, out of `max`."),
	"result.Adjustment.kind":        says("What was changed."),
	"result.Adjustment.reason":      says("That of adjustments.csv."),
	"result.Adjustment.days":        says("For late: the days begun since `due`."),
	"result.Adjustment.percent":     says("For late: the share of the earned score that is lost."),
	"result.Adjustment.penalty":     says("For late: the points that are lost."),

	"result.Phase.phase":      says("Which phase this is."),
	"result.Phase.score":      says("The points earned."),
	"result.Phase.max":        says("The points of the cases that are not skipped."),
	"result.Phase.weight":     says("How much the phase counts."),
	"result.Phase.cases":      says("Every case of the phase."),
	"result.Phase.causes":     says("The failures, grouped; the cause to mend first comes first."),
	"result.Case.name":        says("Unique in the phase."),
	"result.Case.verdict":     says("missing earns 0 and counts. skip comes only from the course's settings, and does not count."),
	"result.Case.message":     says("What went wrong, or why the case was skipped."),
	"result.Case.score":       says("The points earned."),
	"result.Case.max":         says("The case's points; 0 if it is skipped."),
	"result.Case.hidden":      says("Counted in a student's report, but not shown."),
	"result.Case.first_wrong": says("The earlier phase that already goes wrong on this program."),

	"result.Cause.title":       says("What the failures have in common."),
	"result.Cause.rule":        says("The id of the rule that they break."),
	"result.Cause.rule_text":   says("That rule in words."),
	"result.Cause.rule_basis":  says("Where the course states that rule, or what it follows from."),
	"result.Cause.first_wrong": says("The earlier phase that already goes wrong on the example."),
	"result.Cause.cases":       says("The names of the cases."),
	"result.Cause.later":       says("The cases of later phases that are lost to this cause too. Those phases list no cause for them."),
	"result.Cause.cost":        says("How much of the submission's `max` this cause loses, in all phases."),
	"result.LaterCases.phase":  says("The later phase."),
	"result.LaterCases.cases":  says("The names of its cases."),
	"result.Example.shrunk":    says("`source` is the case's program, cut down to what fails."),
	"result.Cause.example":     says("The smallest of the cases; a hidden one only if all are."),
	"result.Example.case":      says("The case's name."),
	"result.Example.hidden":    says("A student's report must not show it."),
	"result.Example.source":    says("The program."),
	"result.Example.stdin":     says("The program's input."),
	"result.Example.place":     says("The stretch of `source` that the fault is about, both ends included."),
	"result.Example.message":   says("What went wrong."),
	"result.Example.expected":  says("The right result, around the first difference."),
	"result.Example.actual":    says("The hand-in's result, around the first difference."),
	"result.Example.hint":      says("The case's advice to the student."),
	"result.Example.command":   says("A shell line that runs this case alone."),
	"result.Place.line":        says("The first line, from 1."),
	"result.Place.column":      says("The first column, from 1; 0 where the whole line is meant."),
	"result.Place.end_line":    says("The last line."),
	"result.Place.end_column":  says("The last column; 0 where the whole line is meant."),
}
