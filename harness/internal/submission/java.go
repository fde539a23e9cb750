package submission

import (
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/pinsgrade/pinsgrade/harness/internal/fault"
	"github.com/pinsgrade/pinsgrade/harness/internal/jvm"
	"github.com/pinsgrade/pinsgrade/internal/text"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// buildJava compiles all sources at once. If that fails, it compiles each called
// class with only what it reaches, so that no other file can cost a homework.
func (c *Compiler) buildJava(ctx context.Context) error {
	c.java = jvm.Project{JDK: *c.host.JDK, Java: *c.Recipe.Java, Scratch: c.scratch.Root, Root: c.root, Memory: int64(c.limits.Memory)}
	sources, err := c.java.Arrange()
	if err != nil {
		return err
	}
	classes := slices.DeleteFunc(c.calledClasses(), func(class string) bool { return len(sources.Of(class)) == 0 })
	log, failure, err := c.javac(ctx, sources.All())
	if failure != nil && placedError.MatchString(log) && len(classes) > 0 {
		failure, err = c.compileReached(ctx, sources, classes)
	}
	if failure != nil {
		return failure
	}
	c.Report.Classes = slices.DeleteFunc(c.calledClasses(), func(class string) bool { return c.Report.Broken[class] != nil || !c.java.Has(class) })
	c.remarkOnSources(sources, classes)
	return err
}

// calledClasses lists those of the recipe, the earliest phase's first.
func (c *Compiler) calledClasses() (classes []string) {
	for _, phase := range c.Language.Info().Phases {
		for _, call := range c.Recipe.Calls[phase] {
			if call.Class != "" && !slices.Contains(classes, call.Class) {
				classes = append(classes, call.Class)
			}
		}
	}
	return classes
}

// compileReached returns a fault only if none of the classes compiles.
func (c *Compiler) compileReached(ctx context.Context, sources *jvm.Sources, classes []string) (*fault.Fault, error) {
	if len(classes) > 1 { // as a rule the broken file is one that none reaches
		if err := c.java.RemoveClasses(); err != nil {
			return nil, err
		}
		if _, failure, err := c.javac(ctx, sources.Of(classes...)); failure == nil {
			return nil, err
		}
	}
	if err := c.java.RemoveClasses(); err != nil {
		return nil, err
	}
	c.Report.Broken = map[string]*fault.Fault{}
	for _, class := range classes {
		log, failure, err := c.javac(ctx, sources.Of(class))
		if more := sources.Declaring(log); failure != nil && len(more) > 0 {
			_, failure, err = c.javac(ctx, append(more, sources.Of(class)...))
		}
		if err != nil {
			return nil, err
		}
		if failure != nil {
			c.Report.Broken[class] = failure
		}
	}
	if len(c.Report.Broken) == len(classes) {
		return c.Report.Broken[classes[0]], nil
	}
	return nil, nil
}

// javac tells a failed compilation apart from the grader's own trouble.
func (c *Compiler) javac(ctx context.Context, files []string) (log string, failure *fault.Fault, err error) {
	command, err := c.java.Javac(files)
	if err == nil {
		log, err = c.buildStep(ctx, command)
	}
	if failure, failed := errors.AsType[*fault.Fault](err); failed {
		return log, failure, nil
	}
	return log, nil, err
}

func (c *Compiler) remarkOnSources(sources *jvm.Sources, classes []string) {
	const mostNamed = 10
	remark := func(format string, args ...any) {
		c.Report.Remarks = append(c.Report.Remarks, toolchain.Remark{Text: fmt.Sprintf(format, args...)})
	}
	for _, r := range sources.Renamed[:min(len(sources.Renamed), mostNamed)] {
		remark("%s was compiled as %s, after the class in it.", text.Name(r.From), text.Name(path.Base(r.To)))
	}
	if len(sources.Unused) > 0 {
		remark("Left out of the build, as second copies or an editor's files: %s.", text.Names(sources.Unused, mostNamed))
	}
	var broken []string
	for _, class := range classes {
		if c.Report.Broken[class] != nil {
			broken = append(broken, class)
		}
	}
	if len(broken) > 0 {
		remark("Left out of the build, for not compiling: %s. For the first, %s", text.Names(sources.Of(broken...), mostNamed), c.Report.Broken[broken[0]].Message)
	}
	unreached := slices.DeleteFunc(c.java.NotCompiled(sources), func(file string) bool { return slices.Contains(sources.Of(broken...), file) })
	if len(unreached) > 0 {
		remark("Left out of the build, since no class that was compiled uses them: %s.", text.Names(unreached, mostNamed))
	}
}

func simpleName(class string) string { return class[strings.LastIndexByte(class, '.')+1:] }
