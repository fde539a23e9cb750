package submission

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/harness/internal/yamlfile"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// A Profile says how to build a hand-in and call its phases.
type Profile struct {
	yamlfile.Mapping `json:"-"`
	Language         string                     `yaml:"language,required"`
	Build            string                     `yaml:"build"`
	Run              string                     `yaml:"run"`
	Phases           map[toolchain.Phase]string `yaml:"phases"`
	Dialect          toolchain.Dialect          `yaml:"dialect"`

	// Only an instructor's profile may have these.
	Overlay  []string      `yaml:"overlay" json:"-"`
	Readable []string      `yaml:"readable"`
	Then     *SecondStep   `yaml:"then" json:",omitempty"`
	Files    []overlayFile // what Overlay names

	language toolchain.Language
}

// LoadProfile reads the instructor's profile.
func LoadProfile(path string, known suite.Languages) (*Profile, error) {
	p, err := readProfile(os.DirFS(filepath.Dir(path)), filepath.Base(path), path, known)
	if err != nil {
		return nil, err
	}
	for i, name := range p.Readable {
		if p.Readable[i], err = filepath.Abs(p.beside(name)); err == nil {
			_, err = os.Stat(p.Readable[i])
		}
		if err != nil {
			return nil, p.At("readable").Errorf("%w", err)
		}
	}
	// The instructor evidently wants the programs that the commands name to run.
	for _, word := range fromProfile(".", p).commandWords() {
		if info, err := os.Stat(word); err == nil && filepath.IsAbs(word) && info.Mode().IsRegular() {
			p.Readable = append(p.Readable, word)
		}
	}
	if p.Then != nil {
		if p.Then.Contents, err = p.loadFiles(p.Then.Files, p.Then.At("files")); err != nil {
			return nil, err
		}
	}
	p.Files, err = p.loadFiles(p.Overlay, p.At("overlay"))
	return p, err
}

func readProfile(fsys fs.FS, path, name string, known suite.Languages) (*Profile, error) {
	data, err := yamlfile.Read(fsys, path, name)
	if err != nil {
		return nil, err
	}
	var p Profile
	if err := yamlfile.Decode(name, data, &p); err != nil {
		return nil, err
	}
	if p.language, err = known.ByName(p.Language); err != nil {
		return nil, p.At("language").Errorf("`language` is the one that the compiler reads: %w", err)
	}
	if p.Then != nil {
		if err := p.Then.validate(p.language); err != nil {
			return nil, err
		}
	}
	return &p, p.validate(p.language.Info())
}

func (p *Profile) validate(info toolchain.Info) error {
	if p.Has("dialect") {
		if _, err := info.Dialect(string(p.Dialect)); err != nil {
			return p.At("dialect").Errorf("%w", err)
		}
	}
	if p.Has("build") && !p.calls() {
		return p.At("build").Errorf("say how to call what this builds, with `run` or `phases`")
	}
	if err := checkSpaces(p.Build, p.At("build")); err != nil {
		return err
	}
	for _, phase := range slices.Sorted(maps.Keys(p.Phases)) {
		if _, err := info.Phase(string(phase)); err != nil {
			return p.At("phases").Errorf("%w", err)
		}
		if err := checkLine(p.Phases[phase], p.At("phases")); err != nil {
			return err
		}
	}
	if p.Has("run") {
		return checkLine(p.Run, p.At("run"))
	}
	return nil
}

var placeholder = regexp.MustCompile(`(^|[^$])(\{[a-zA-Z]+\})`)

func checkLine(line string, at yamlfile.Place) error {
	if err := checkWords(line, at, "{file}", "{phase}", "{output}"); err != nil {
		return err
	}
	if !strings.Contains(line, "{file}") {
		return at.Errorf("the command %q never gets its input; put {file} in it", text.Line(line, 100))
	}
	return nil
}

// checkWords finds misspellings of the known placeholders.
func checkWords(line string, at yamlfile.Place, known ...string) error {
	for _, m := range placeholder.FindAllStringSubmatch(line, -1) {
		if advice := text.DidYouMean(m[2], slices.Values(known)); advice != "" && !slices.Contains(known, m[2]) {
			return at.Errorf("%s stands for nothing%s", m[2], advice)
		}
	}
	return checkSpaces(line, at)
}

// checkSpaces finds what a line copied from a web page has, and no eye sees.
func checkSpaces(line string, at yamlfile.Place) error {
	if strings.Contains(line, "\u00a0") {
		return at.Errorf("the command has a no-break space; a shell needs plain spaces")
	}
	return nil
}

// calls reports whether the profile says how to call any phase. An
// instructor's profile may leave that to the hand-in.
func (p *Profile) calls() bool { return p != nil && (p.Run != "" || len(p.Phases) > 0) }

// runLine tells the phase to the line for all phases, by the course's options unless it has a {phase}.
func (p *Profile) runLine(phase toolchain.Phase) string {
	if own, isOwn := p.language.(*suite.OwnLanguage); isOwn && !strings.Contains(p.Run, "{phase}") {
		return withOptions(p.Run, own.Options[phase])
	}
	return p.Run
}

// withOptions puts options before the input.
func withOptions(line, options string) string {
	if words := strings.Fields(options); len(words) > 0 {
		return strings.ReplaceAll(line, "{file}", text.ShellLine(words)+" {file}")
	}
	return line
}

func (p *Profile) recipe() *toolchain.Recipe {
	recipe := &toolchain.Recipe{Name: filepath.Base(p.File), Build: p.Build, Calls: map[toolchain.Phase][]toolchain.Call{}}
	for _, phase := range p.language.Info().Phases {
		line, own := p.Phases[phase]
		if !own {
			line = p.runLine(phase)
		}
		if line != "" {
			recipe.Calls[phase] = []toolchain.Call{{Line: line}}
		}
	}
	return recipe
}
