package submission

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
)

// A SecondStep is the instructor's way to run what a hand-in has emitted. Its
// lines run in the folder of the input.
type SecondStep struct {
	yamlfile.Mapping `json:"-"`
	Phases           []toolchain.Phase `yaml:"phases"`
	Emits            string            `yaml:"emits"`
	Files            []string          `yaml:"files" json:"-"`
	Build            string            `yaml:"build"`
	Run              string            `yaml:"run"`
	Machine          string            `yaml:"machine" json:",omitempty"`

	Contents []overlayFile // of the Files
}

func (s *SecondStep) validate(lang toolchain.Language) error {
	info := lang.Info()
	_, own := lang.(*suite.OwnLanguage)
	switch {
	case own && len(s.Phases) == 0:
		s.Phases = info.Phases[len(info.Phases)-1:]
	case own:
	case !slices.Contains(info.Phases, toolchain.Asm):
		return s.Errorf("`then` is for a course's own language; the code of %s runs on pinsgrade's machine", info.Title)
	case s.Has("phases") || s.Has("machine"):
		return s.Errorf("in %s, `then` runs the assembly that is not RISC-V, and takes neither `phases` nor `machine`", info.Title)
	default:
		s.Phases = []toolchain.Phase{toolchain.Asm}
	}
	if s.Emits == "" && (s.Has("machine") || !own) {
		s.Emits = ".s"
	}
	for _, phase := range s.Phases {
		if _, err := info.Phase(string(phase)); err != nil {
			return s.At("phases").Errorf("%w", err)
		}
	}
	if s.Emits != "" {
		s.Emits = "." + strings.TrimPrefix(s.Emits, ".")
	}
	switch {
	case !suite.PlainFileName.MatchString(s.output()) || s.Emits == info.Extensions[0]:
		return s.At("emits").Errorf("found %q, expected an extension other than the program's, such as .s", s.Emits)
	case s.Has("machine") && machines[s.Machine] == 0:
		return s.At("machine").Errorf("found %q, expected rv32 or rv64", s.Machine)
	case s.Has("machine") && (s.Has("build") || s.Has("run")):
		return s.At("machine").Errorf("`machine` stands in place of `build` and `run`")
	case !s.Has("machine") && strings.TrimSpace(s.Run) == "":
		return s.At("run").Errorf("say how to run what the hand-in emitted, as in `run: ./program` or `machine: rv64`")
	}
	return errors.Join(checkWords(s.Build, s.At("build"), "{output}", "{link}"), checkWords(s.Run, s.At("run"), "{output}", "{link}"))
}

// output names the file that a hand-in emits. s may be nil.
func (s *SecondStep) output() string {
	if s == nil {
		return suite.ProgramStem
	}
	return suite.ProgramStem + s.Emits
}

// follows reports whether the step comes after a phase. s may be nil.
func (s *SecondStep) follows(phase toolchain.Phase) bool {
	return s != nil && slices.Contains(s.Phases, phase)
}

// putFiles writes a case's files into a folder of the scratch.
func (c *Compiler) putFiles(dir string, files map[string]string) (err error) {
	for name, content := range files {
		err = errors.Join(err, c.scratch.create(path.Join(dir, name), 0o644, strings.NewReader(content)))
	}
	return err
}

// secondStep adds to a reply what becomes of the hand-in's product. The files of
// the step arrive only now, so that the hand-in can neither read nor change them.
func (c *Compiler) secondStep(ctx context.Context, dir, printed string, request judge.Request, reply *judge.Reply) error {
	step, link := c.then, cmp.Or(request.Setup, &suite.Setup{}).Link
	err := errors.Join(c.scratch.MkdirAll(dir, 0o755), c.putFiles(dir, link), c.scratch.createAll(dir, step.Contents))
	if _, absent := c.scratch.Lstat(path.Join(dir, step.output())); absent != nil && step.Emits != "" {
		err = errors.Join(err, c.putFiles(dir, map[string]string{step.output(): printed}))
	}
	if err != nil {
		return err
	}
	if step.Machine != "" {
		files := append([]string{step.output()}, slices.Sorted(maps.Keys(link))...)
		for _, file := range step.Contents {
			files = append(files, file.Path)
		}
		return c.runOnMachine(dir, files, request.Stdin, reply)
	}
	fill := strings.NewReplacer("{output}", step.output(), "{link}", strings.Join(slices.Sorted(maps.Keys(link)), " ")).Replace
	if step.Build != "" {
		reply.Built, err = c.runStep(ctx, dir, fill(step.Build), "", "assembling or linking what it emitted ", reply)
		if err != nil || reply.Exceeded != "" || reply.Built.Status != 0 {
			return err
		}
	}
	reply.Ran, err = c.runStep(ctx, dir, fill(step.Run), request.Stdin, "the compiled program ", reply)
	return err
}

// runForeign has the second step run the assembly that is for no machine of ours,
// and makes that run the reply's dump.
func (c *Compiler) runForeign(ctx context.Context, dir, assembly string, request judge.Request, reply *judge.Reply) error {
	if err := c.scratch.RemoveAll(dir); err != nil {
		return err
	}
	err := c.secondStep(ctx, dir, assembly, request, reply)
	switch {
	case err != nil || reply.Exceeded != "":
	case reply.Ran == nil:
		reply.Outcome = toolchain.Outcome{Kind: toolchain.Unreadable, Message: "its assembly does not assemble: " + toolchain.ReadEnd(reply.Built.Output).Message}
	default:
		reply.Outcome = toolchain.Outcome{Kind: toolchain.Accepted, Dump: &dump.Run{Output: reply.Ran.Stdout, Exit: int64(reply.Ran.Status)}}
	}
	return err
}

// runStep notes in the reply if the line, whose subject is given, ends at a limit.
func (c *Compiler) runStep(ctx context.Context, dir, line, stdin, subject string, reply *judge.Reply) (*judge.Transcript, error) {
	command := c.command(dir, c.limits.Time, shell(line))
	command.Stdin = stdin
	exit, err := c.host.run(ctx, func(ctx context.Context) (sandbox.Exit, error) { return c.scratch.container.Run(ctx, command) })
	if err != nil {
		return nil, err
	}
	if absent := c.then.absentTool(exit.Stderr); absent != nil {
		return nil, absent
	}
	if exit.Exceeded != "" {
		reply.Exceeded, reply.Message = exceeded(exit.Exceeded, command.Limits)
		reply.Message = subject + reply.Message
	}
	stderr := temporaryFile.ReplaceAllString(c.withoutPaths(exit.Stderr, dir), "temporary$1")
	return &judge.Transcript{Command: line, Output: toolchain.Output{Stdout: exit.Stdout, Stderr: stderr, Status: exit.Status}}, nil
}

// temporaryFile matches the files that a C compiler makes for its linker, whose names differ from run to run.
var temporaryFile = regexp.MustCompile(`[^\s:]*\b(?:cc\w{6}|\w+-[0-9a-f]{6})(\.o)\b`)

// notStarted matches a shell's complaint about a tool.
var notStarted = regexp.MustCompile(`: ([\w./+-]+): ((?:command )?not found|No such file or directory|Permission denied)`)

// absentTool tells if a shell could not start a tool that the step's lines or files
// name, or returns nil. The status says nothing, since the tool may be in a pipe.
func (s *SecondStep) absentTool(stderr string) *fault.Fault {
	for _, m := range notStarted.FindAllStringSubmatch(text.Clip(stderr, 8<<10), -1) {
		tool := m[1]
		if !s.names(tool) || strings.HasPrefix(path.Base(tool), suite.ProgramStem) { // that is the hand-in's to leave
			continue
		}
		_, absent := exec.LookPath(tool)
		switch {
		case absent == nil && !strings.HasPrefix(tool, "."):
			return fault.Ungraded("the profile's second step needs %q, which the sandbox hides; list it under `readable`", tool)
		case strings.HasPrefix(tool, "./"):
			return fault.Ungraded("the profile's second step cannot start %q; list it under `files`, and make it executable", tool)
		case filepath.IsAbs(tool) || strings.HasSuffix(m[2], "not found"):
			return fault.Ungraded("the profile's second step needs %q, which is not installed here", tool)
		}
	}
	return nil
}

func (s *SecondStep) names(word string) bool {
	return slices.Contains(wordsOf(s.Build+" "+s.Run), word) ||
		slices.ContainsFunc(s.Contents, func(f overlayFile) bool { return slices.Contains(wordsOf(string(f.Data)), word) })
}
