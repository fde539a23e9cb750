package suite

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// scriptCommands are all that a script may use. Of testscript's own, those that
// start programs would bypass the runner's limits, and `skip` and conditions
// would make a grade depend on the machine.
var scriptCommands = []string{
	"pins", "vm", "means", "stdin", "stdout", "stderr",
	"cd", "cmp", "cmpenv", "cp", "env", "exists", "grep", "mkdir", "mv", "rm", "stop", "unquote", "unix2dos",
}

// scriptHeader is what a script says about itself in `# key: value` comments.
type scriptHeader struct {
	traits
	Language string `yaml:"language"`
}

var (
	headerKeys = []string{"language", "rule", "hint", "points", "hidden", "dialect", "reference_only", "extension"}
	headerLine = regexp.MustCompile(`^#+\s*([A-Za-z_-]+)\s*:\s*(.*)`)
	// txtar would take such a line for more of the file above it.
	paddedMarker = regexp.MustCompile(`(?m)^(-- .* --)[ \t]+(\r?)$`)
)

func (l *loader) loadScript(f file, data []byte) error {
	script := paddedMarker.ReplaceAllString(yamlfile.Text(data), "$1$2")
	for i, line := range strings.Split(script, "\n") {
		if strings.TrimSuffix(line, "\r") == "-- --" { // on which txtar panics
			return yamlfile.Place{File: f.name, Line: i + 1}.Errorf("found `-- --`, expected a file's name between the dashes")
		}
	}
	archive := txtar.Parse([]byte(script))
	lines := strings.Split(string(archive.Comment), "\n")
	header, err := readHeader(f.name, lines)
	if err != nil {
		return err
	}
	for _, embedded := range archive.Files {
		if lang, _, err := LanguagesOf(l.sets).ByFile(embedded.Name); err == nil && header.Language == "" {
			header.Language = lang.Info().Name
		}
	}
	if header.Language == "" {
		return header.Errorf("no file of the script tells its language; add a line `# language: NAME`")
	}
	set, err := l.set(header.Language, header.At("language"))
	if err != nil {
		return err
	}
	if _, own := set.Language.(*OwnLanguage); own {
		return header.Errorf("a script works on dumps, which %s has none of; write its cases in YAML", set.Language.Info().Title)
	}
	c, err := header.newCase(set.Language.Info(), strings.TrimSuffix(path.Base(f.path), path.Ext(f.path)))
	if err != nil {
		return err
	}
	c.Script, set.Warnings = script, append(set.Warnings, idleSettings(f.name, lines, header)...)
	if c.Phase, err = scriptPhase(f.name, lines, set.Language.Info()); err != nil {
		return err
	}
	return set.add(c, f)
}

// readHeader turns the leading comments into YAML, line for line, so that
// they are checked as a case's keys are.
func readHeader(name string, lines []string) (header scriptHeader, err error) {
	header.Place = yamlfile.Place{File: name, Line: 1}
	var yaml strings.Builder
	for _, line := range lines {
		if line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "#") {
			break
		}
		m := headerLine.FindStringSubmatch(line)
		if m != nil && (slices.Contains(headerKeys, m[1]) || text.DidYouMean(m[1], slices.Values(headerKeys)) != "") {
			fmt.Fprintf(&yaml, "%s: %q", m[1], strings.TrimSpace(m[2]))
		}
		yaml.WriteByte('\n')
	}
	if strings.TrimSpace(yaml.String()) != "" {
		err = yamlfile.Decode(name, []byte(yaml.String()), &header)
	}
	return header, err
}

var settingLike = regexp.MustCompile(`(?i)^\s*#+\s*(` + strings.Join(headerKeys, "|") + `)(\s*[=:]\s*\S+|\s+(true|yes|[\d.]+)|)\s*$`)

// idleSettings warns of comments that look like settings and are none, such as
// `# hidden = true`, or one below the first command.
func idleSettings(name string, lines []string, header scriptHeader) (warnings []string) {
	for i, line := range lines {
		m := settingLike.FindStringSubmatch(line)
		if m == nil {
			continue
		}
		if key := strings.ToLower(m[1]); !header.Has(key) {
			warnings = append(warnings, fmt.Sprintf("%s: `%s` is only a comment; to set it, write `# %s: VALUE` above the first command",
				yamlfile.Place{File: name, Line: i + 1}, text.Line(strings.TrimSpace(line), 100), key))
		}
	}
	return warnings
}

// A ScriptLine is one command of a script.
type ScriptLine struct {
	Negated bool
	Command string
	Rest    string
}

// ParseScriptLine splits a line; the Command of a blank line or comment is "".
// It takes `exec pins` for `pins`.
func ParseScriptLine(line string) (parsed ScriptLine) {
	next := func() string {
		line = strings.TrimLeft(line, " \t")
		end := strings.IndexAny(line+" ", " \t#")
		word := line[:end]
		line = line[end:]
		return word
	}
	if parsed.Command = next(); parsed.Command == "!" {
		parsed.Negated, parsed.Command = true, next()
	}
	if parsed.Command == "exec" && next() == "pins" {
		parsed.Command = "pins"
	}
	parsed.Rest = line
	return parsed
}

// ScriptCall reads the arguments of a script's `pins`.
func ScriptCall(info toolchain.Info, args []string) (phase toolchain.Phase, file string, err error) {
	args = slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == "--dump" })
	if len(args) != 2 {
		return "", "", fmt.Errorf("a script calls `pins PHASE FILE`, with no flags")
	}
	if args[0] == string(toolchain.Asm) {
		return "", "", fmt.Errorf("a script cannot call the phase %s; write a case for it", args[0])
	}
	if phase, err = info.Phase(args[0]); phase == toolchain.Run && path.Ext(args[1]) == info.Listing {
		phase, err = info.Phase(string(toolchain.Machine))
	}
	return phase, args[1], err
}

// scriptPhase checks a script's commands and returns the latest phase that it calls.
func scriptPhase(name string, lines []string, info toolchain.Info) (toolchain.Phase, error) {
	latest, accepts := -1, false
	for i, raw := range lines {
		at, line := yamlfile.Place{File: name, Line: i + 1}, ParseScriptLine(raw)
		switch {
		case line.Command == "" && !line.Negated:
		case line.Command == "exec":
			return "", at.Errorf("a script may not use `exec`; call the implementation under test as `pins PHASE FILE`")
		case !slices.Contains(scriptCommands, line.Command):
			return "", at.Errorf("a script has no command %q (it has %s)%s", line.Command,
				strings.Join(scriptCommands, ", "), text.DidYouMean(line.Command, slices.Values(scriptCommands)))
		case line.Command == "pins":
			args, _, _ := strings.Cut(line.Rest, "#")
			phase, _, err := ScriptCall(info, strings.Fields(args))
			if err != nil {
				return "", at.Errorf("%w", err)
			}
			latest, accepts = max(latest, slices.Index(info.Phases, phase)), accepts || !line.Negated
		}
	}
	if !accepts {
		return "", yamlfile.Place{File: name, Line: 1}.Errorf("the script never calls `pins` on a valid program, so rejecting everything would pass it")
	}
	return info.Phases[latest], nil
}
