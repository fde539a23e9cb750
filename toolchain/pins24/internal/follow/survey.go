package follow

import (
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/scanner"
	"github.com/pinsgrade/pinsgrade/toolchain/pins24/internal/syntax"
)

// A survey is what is known of a program before it runs.
type survey struct {
	start      *syntax.Call  // of main
	functions  []*syntax.Fun // that have a body
	mostParams int
	jumps      bool           // it has an if or a while
	logic      bool           // it has && or ||
	constants  map[int32]bool // the numbers and characters in its expressions
}

func surveyOf(program *syntax.Program) survey {
	s := survey{constants: map[int32]bool{}}
	s.definitions(program.Defs)
	return s
}

func (s *survey) definitions(defs []syntax.Def) {
	for _, def := range defs {
		if fun, is := def.(*syntax.Fun); is && len(fun.Body) > 0 {
			if fun.Name == "main" && fun.Depth == 1 {
				s.start = &syntax.Call{Name: fun.Name, Fun: fun}
				s.start.Span = fun.NameSpan
			}
			s.functions, s.mostParams = append(s.functions, fun), max(s.mostParams, len(fun.Params))
			s.statements(fun.Body)
		}
	}
}

func (s *survey) statements(list []syntax.Stmt) {
	for _, statement := range list {
		switch n := statement.(type) {
		case *syntax.ExprStmt:
			s.expressions(n.Value)
		case *syntax.Assign:
			s.expressions(n.Target, n.Value)
		case *syntax.If:
			s.jumps = true
			s.expressions(n.Cond)
			s.statements(n.Then)
			s.statements(n.Else)
		case *syntax.While:
			s.jumps = true
			s.expressions(n.Cond)
			s.statements(n.Body)
		case *syntax.Let:
			s.definitions(n.Defs)
			s.statements(n.Body)
		}
	}
}

func (s *survey) expressions(list ...syntax.Expr) {
	for _, e := range list {
		switch n := e.(type) {
		case *syntax.Const:
			if n.Kind != scanner.StringConst {
				s.constants[wordsOf(n)[0].n] = true
			}
		case *syntax.Call:
			s.expressions(n.Args...)
		case *syntax.Prefix:
			s.expressions(n.Operand)
		case *syntax.Deref:
			s.expressions(n.Operand)
		case *syntax.Chain:
			s.expressions(n.First)
			for _, link := range n.Links {
				s.logic = s.logic || link.Op == scanner.And || link.Op == scanner.Or
				s.expressions(link.Operand)
			}
		}
	}
}
