package course

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// mostGrammars keeps the build's line within what any system takes.
const mostGrammars = 20

// recipe has the Makefile generate sources, since only it knows ANTLR's options,
// and leaves compiling them to the harness.
func (p *project) recipe() *toolchain.Recipe {
	recipe := &toolchain.Recipe{Java: &toolchain.Java{Sources: []string{p.sources}, Jars: p.jars, Release: p.release()}}
	jar := p.antlr()
	if jar == "" && p.usesANTLR {
		name := append(p.namedJars(), "antlr-4.13.2-complete.jar")[0]
		recipe.Lacks = fmt.Sprintf("ANTLR, but does not bring its jar; list %s under `overlay` in a --profile", text.Line(name, 100))
		return recipe
	}
	var steps []string
	if jar != "" {
		recipe.Java.Jars = append(recipe.Java.Jars, jar)
		steps = p.supply(jar)
	}
	grammars := p.grammars[:min(len(p.grammars), mostGrammars)]
	if p.makefile != "" {
		steps = append(steps, p.make(grammars))
		if len(grammars) > 0 {
			recipe.Tools = append(recipe.Tools, "make")
		}
	}
	// A Makefile may fail over what is no concern of ours, such as a path on its
	// author's machine, or run ANTLR under another target. What it has not generated, we do.
	if p.makefile != "" || len(grammars) > 0 {
		steps = append(steps, generate(grammars, p.sources, jar))
		recipe.Build, recipe.Tools = strings.Join(steps, "; "), append(recipe.Tools, "sh")
	}
	return recipe
}

func quote(file string) string { return text.ShellQuote("./" + file) }

// supply puts the jar in lib under each name that a Makefile may look for.
func (p *project) supply(jar string) []string {
	steps := []string{"mkdir -p lib"}
	for _, name := range p.namedJars() {
		if wanted := path.Join("lib", name); !slices.Contains(p.antlrs, wanted) {
			steps = append(steps, "cp "+quote(jar)+" "+quote(wanted))
		}
	}
	return steps
}

// make runs the Makefile with a javac and a javadoc that do nothing, so that
// sources are compiled once, and on whichever JDK there is. An archive keeps no
// useful times, so the grammars are made newer than anything generated from them.
func (p *project) make(grammars []grammar) string {
	line := `mkdir -p .idle && printf '#!/bin/sh\n' > .idle/javac && chmod +x .idle/javac && cp -p .idle/javac .idle/javadoc`
	for _, g := range grammars {
		line += fmt.Sprintf(" && find %s -name %s -exec touch -t 200001010000 {} +", quote(p.sources), g.generates)
	}
	return line + ` && PATH="$PWD/.idle:$PATH" make -k -C ` + quote(path.Dir(p.makefile))
}

// generate runs ANTLR on each grammar whose Java is not there. An editor's copy
// in a hidden folder does not count.
func generate(grammars []grammar, sources, jar string) string {
	steps := []string{"true"}
	for _, g := range grammars {
		folder := path.Dir(g.file)
		options := `-visitor -lib "$root"/` + quote(path.Dir(grammars[0].file))
		if inPackage := strings.TrimPrefix(folder, sources+"/"); !g.hasPackage && folder != sources {
			options += " -package " + text.ShellQuote(strings.ReplaceAll(inPackage, "/", "."))
		}
		steps = append(steps, fmt.Sprintf(`( find %s -name %s | grep -qv '/\.[^/]' || { root=$PWD; cd %s && java -cp "$root"/%s org.antlr.v4.Tool %s %s; } )`,
			quote(sources), g.generates, quote(folder), quote(jar), options, path.Base(g.file)))
	}
	return strings.Join(steps, " && ")
}
