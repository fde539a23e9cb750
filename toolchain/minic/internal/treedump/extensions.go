package treedump

import (
	"github.com/pinsgrade/pinsgrade/toolchain/dump"
	"github.com/pinsgrade/pinsgrade/toolchain/internal/nodes"
	"github.com/pinsgrade/pinsgrade/toolchain/minic/internal/syntax"
)

// added dumps a statement that an extension adds.
func added(s syntax.Stmt) (n *dump.Node) {
	switch s := s.(type) {
	case *syntax.Increment:
		n = nodes.New("IncStmt", "", s.Span, expression(s.Target))
	case *syntax.While:
		n = nodes.New("WhileStmt", "", s.Span, comparison(s.Test), statement(s.Body))
	case *syntax.For:
		counter := expression(s.Counter)
		if s.Local != nil {
			counter = variable(s.Local)
		}
		n = nodes.New("ForStmt", "", s.Span, counter, expression(s.Start), comparison(s.Test), expression(s.Stepped), statement(s.Body))
	case *syntax.Range:
		kind, number := "ForInStmt", s.First
		if number == nil {
			kind, number = "IterateStmt", s.Step
		}
		n = nodes.New(kind, "", s.Span, expression(s.Counter), expression(number), expression(s.Last), statement(s.Body))
	case *syntax.Switch:
		n = nodes.New("SwitchStmt", "", s.Span, expression(s.Subject),
			nodes.Group("Cases", s.Cases, switchCase), nodes.Group("Default", optional(s.Default), statement))
	}
	return n
}

func switchCase(c syntax.Case) *dump.Node {
	label := ""
	if c.Breaks {
		label = "break"
	}
	return nodes.New("Case", label, c.Value.Span.To(c.Body.Base().Span), expression(c.Value), statement(c.Body))
}
