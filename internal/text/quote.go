package text

// Quote shows a word of somebody's file in a message: in double quotes, on one
// line, and cut short if it is long.
func Quote(word string) string { return `"` + Line(word, 40) + `"` }
