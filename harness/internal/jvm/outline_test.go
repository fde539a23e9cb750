package jvm

import (
	"path/filepath"
	"strings"
	"testing"
)

var outlines = map[string]string{
	"package a.b; public final class C {}":                                  "a/b: C, public C",
	"/* package x; */ // class X\rpackage a ; class C<T> extends D {}":      "a: C, public ",
	"@A(B.class) class C { class Inner {} } public record R(int public) {}": ".: C R, public R",
	`class C { String s = "}\" class X"; char c = '}'; } enum E {}`:         ".: C E, public ",
	"class C { String s = \"\"\"\n} \" class X\n\"\"\"; } @interface I {}":  ".: C I, public ",
	"package a\nimport b.c; public class Čebela { \" unfinished\n":          "a: Čebela, public Čebela",
	"package ../../x; class": ".: , public ",
}

func TestOutlines(t *testing.T) {
	for source, want := range outlines {
		o := outlineOf(source)
		if got := o.dir() + ": " + strings.Join(o.types, " ") + ", public " + o.public; got != want {
			t.Errorf("%q: got %q, want %q", source, got, want)
		}
	}
}

func FuzzOutline(f *testing.F) {
	for source := range outlines {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		if o := outlineOf(source); !filepath.IsLocal(o.dir()) || strings.ContainsAny(strings.Join(o.types, ""), "/.") {
			t.Errorf("got %+v", o)
		}
	})
}
