package suite

import "reflect"

// The types that files are decoded into, from which their schemas are made.
var (
	CasesFormat  = reflect.TypeFor[casesFile]()
	RulesFormat  = reflect.TypeFor[rulesFile]()
	CourseFormat = reflect.TypeFor[Course]()
)
