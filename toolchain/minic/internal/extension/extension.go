// Package extension names the tasks by which the course extends miniC.
package extension

import "slices"

// A Set holds the extensions that are on.
type Set uint16

// The extensions, in the order of Names.
const (
	Declarations Set = 1 << iota // int a, b;
	Increment                    // a++
	Void                         // void f() { return; }
	Parameters                   // f(int a, int b)
	Globals                      // int a; before the functions
	While                        // while (a < b)
	For                          // for (i = 0; i < 5; i++)
	ForLocal                     // for (int i = 0; i < 5; i++)
	ForIn                        // for i in (1 .. 5)
	Iterate                      // iterate i 2 to 9
	Switch                       // switch (a) { case 1: ... }
)

// Names lists what courses and flags call the extensions.
func Names() []string {
	return []string{"declarations", "increment", "void", "parameters", "globals", "while", "for", "for-local", "for-in", "iterate", "switch"}
}

// Named returns the set of those extensions.
func Named(names ...string) (s Set) {
	for i, name := range Names() {
		if slices.Contains(names, name) {
			s |= 1 << i
		}
	}
	return s
}

// Has reports whether any of the others is on.
func (s Set) Has(others Set) bool { return s&others != 0 }
