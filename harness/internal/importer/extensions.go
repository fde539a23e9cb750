package importer

import (
	"context"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/judge"
	"github.com/pinsgrade/pinsgrade/harness/internal/suite"
	"github.com/pinsgrade/pinsgrade/toolchain"
)

// repairExtensions finds twins for the rejections that are about an extension which
// the reference has. It uses only those that the folder's valid programs show.
func repairExtensions(ctx context.Context, drafts []*draft) {
	shown := map[toolchain.Language][]string{}
	for _, d := range drafts {
		if lang, is := d.lang.(toolchain.Extensible); is && d.Extension && d.fault == nil && d.Rejection == nil {
			shown[lang] = append(shown[lang], needs(ctx, lang, lang.Switches(), d.Source)...)
		}
	}
	for _, d := range drafts {
		if switches := shown[d.lang]; switches != nil && d.Extension && d.fault == nil && d.Rejection != nil && d.Rejection.Twin == "" {
			d.repairWith(ctx, slices.Compact(slices.Sorted(slices.Values(switches))))
		}
	}
}

func compileWith(ctx context.Context, lang toolchain.Language, switches []string, phase toolchain.Phase, program string) judge.Reply {
	reference := judge.Reference{Language: lang, Limits: suite.DefaultSettings().Limits}.With(switches)
	reply, _ := reference.Call(ctx, judge.Request{Phase: phase, Source: program}) // after an error it has no dump
	return reply
}

// needs lists the switches that a program cannot do without, or nil if they do not make it valid.
func needs(ctx context.Context, lang toolchain.Language, switches []string, program string) (needed []string) {
	valid := func(switches []string) bool {
		reply := compileWith(ctx, lang, switches, toolchain.Code, program)
		return reply.Kind == toolchain.Accepted && reply.Dump != nil
	}
	if !valid(switches) {
		return nil
	}
	for i, name := range switches {
		if !valid(slices.Delete(slices.Clone(switches), i, i+1)) {
			needed = append(needed, name)
		}
	}
	return needed
}

// repairWith takes the repair that needs the most extensions. One that drops the
// extension together with the error would be a twin for a compiler that lacks it.
func (d *draft) repairWith(ctx context.Context, switches []string) {
	reply := compileWith(ctx, d.lang, switches, d.Phase, d.Source)
	if reply.Kind != toolchain.Rejected {
		return
	}
	most := 0
	for twin := range repairs(d.Source, reply.Line) {
		if ctx.Err() != nil {
			return
		}
		if n := len(needs(ctx, d.lang, switches, twin)); n > most {
			d.Rejection.Twin, most = twin, n
		}
	}
	if most > 0 {
		d.note("its twin is the program with a small repair near line %d", reply.Line)
	}
}
