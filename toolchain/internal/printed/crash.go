package printed

import "strings"

// Crash returns the telling line of a runtime's report that a program crashed
// or could not start, or "" if the Plain text s holds none. Reports are known
// by how their lines start, as a diagnostic may quote any words of a program.
func Crash(s string) string {
	var previous string // the latest line that is not indented
	for s != "" {
		var raw string
		raw, s, _ = strings.Cut(s, "\n")
		line := strings.Trim(raw, Blanks)
		indented := HasAnyPrefix(raw, " ", "\t")
		switch {
		case line == "":
			continue
		case startsTraceback(line):
			return lastOfTraceback(s, line)
		case indented && isNodeFrame(line), HasAnyPrefix(raw, "Node.js v"):
			return firstOf(previous, line)
		case indented:
			continue
		case HasAnyPrefix(line, "thread '") && ContainsAny(line, " panicked at ", " has overflowed its stack"):
			reason, _, _ := strings.Cut(s, "\n")
			if strings.HasSuffix(line, ":") {
				return strings.TrimSpace(line + " " + reason)
			}
			return line
		case HasAnyPrefix(line, "goroutine ") && strings.HasSuffix(line, "]:"), line == "runtime stack:":
			return firstOf(previous, line)
		case isJavaCrash(line), isGoCrash(line), isOtherCrash(line):
			return line
		}
		previous = line
	}
	return ""
}

func firstOf(preferred, other string) string {
	if preferred != "" {
		return preferred
	}
	return other
}

// startsTraceback knows Python's reports. One of a syntax error has no heading.
func startsTraceback(line string) bool {
	return line == "Traceback (most recent call last):" ||
		HasAnyPrefix(line, `File "`) && strings.Contains(line, `.py", line `)
}

// lastOfTraceback finds the exception, which Python names after the frames.
func lastOfTraceback(s, heading string) string {
	for line := range strings.Lines(s) {
		if !HasAnyPrefix(line, " ", "\t", "\n") {
			return strings.TrimSpace(line)
		}
	}
	return heading
}

func isNodeFrame(line string) bool {
	return HasAnyPrefix(line, "at ") && ContainsAny(line, ".js:", ".mjs:", ".cjs:", ".ts:", "node:")
}

// isJavaCrash counts the platform's exceptions even where they were caught and
// printed. A compiler's own, once caught, are its way to word a diagnostic.
func isJavaCrash(line string) bool {
	class, _, _ := strings.Cut(strings.TrimPrefix(line, "Caused by: "), ":")
	if HasAnyPrefix(class, "java.", "kotlin.", "scala.") && !strings.Contains(class, " ") {
		return !HasAnyPrefix(line, "Caused by: ") && ContainsAny(class, "Exception", "Error")
	}
	return strings.Contains(line, `Exception in thread "`) || HasAnyPrefix(line,
		"Error: Could not find or load main class", "Error: Main method ", "Error: LinkageError",
		"Error: A JNI error", "Error: Unable to access jarfile", "Error: Unable to initialize main class",
		"Error: Invalid or corrupt jarfile", "Error: Could not create the Java Virtual Machine",
		"Error occurred during initialization of", "no main manifest attribute", "error: compilation failed",
		"# A fatal error has been detected", "# There is insufficient memory")
}

// isGoCrash knows the go command too, which ends with status 1 whatever went wrong.
func isGoCrash(line string) bool {
	if status, ok := strings.CutPrefix(line, "exit status "); ok {
		return status != "1"
	}
	if place, _, ok := strings.Cut(line, ": "); ok && !strings.Contains(place, " ") {
		// The compiler gives a line and a column; the log package only a line.
		if _, position, ok := strings.Cut(place, ".go:"); ok && strings.Contains(position, ":") {
			return true
		}
	}
	return HasAnyPrefix(line, "panic: ", "signal: ", "no Go files in ", "runtime: goroutine stack exceeds") ||
		HasAnyPrefix(line, "go: ") && !IsToolChatter(line) ||
		HasAnyPrefix(line, "package ") && ContainsAny(line, " is not in std", " is not a main package") ||
		HasAnyPrefix(line, "stat ") && ContainsAny(line, "no such file", "directory not found")
}

func isOtherCrash(line string) bool {
	place, _, _ := strings.Cut(line, " ")
	return HasAnyPrefix(line, "Segmentation fault", "Aborted (core dumped)", "Unhandled exception",
		"terminate called ", "Fatal error: exception ", "error: could not compile `") ||
		HasAnyPrefix(line, "==") && strings.Contains(line, "Sanitizer") ||
		strings.Contains(place, ".rb:") && strings.HasSuffix(place, ":in")
}

// IsToolChatter knows the lines that launchers add to a program's own.
func IsToolChatter(line string) bool {
	return line == "exit status 1" || HasAnyPrefix(line,
		"go: downloading ", "Picked up ", "NOTE: Picked up ", "OpenJDK ", "make: ", "make[",
		"Compiling ", "Finished ", "Running `")
}
