package jvm

import (
	"fmt"
	"slices"

	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
)

// heapMegabytes leaves room within Memory for the JVM's own needs.
func (p Project) heapMegabytes() int64 { return max(16, p.Memory>>20/2) }

// baseOptions are those of every JVM, javac's too.
func (p Project) baseOptions() []string {
	return []string{"-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", fmt.Sprintf("-Xmx%dm", p.heapMegabytes()), "-Duser.language=en"}
}

// java starts the command of a JVM that runs the hand-in. It pins what would
// otherwise differ between machines.
func (p Project) java() []string {
	return slices.Concat([]string{p.JDK.Tool("java")}, p.baseOptions(), []string{
		"-Xss8m", "-XX:-OmitStackTraceInFastThrow", "-XX:+DisplayVMOutputToStderr", "-Xlog:disable",
		"-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8", "-Duser.country=US",
		"-Djava.io.tmpdir=" + p.absolute(sandbox.TempFolder),
	})
}

// quickOptions suit a JVM that works for a second or two. None changes what a
// program does, so a JDK may ignore those that it lacks.
var quickOptions = []string{
	"-XX:+IgnoreUnrecognizedVMOptions",
	// The classes are the JDK's, or it has just made them.
	"-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote",
	// Compiling sooner and more plainly takes an eighth off javac's time.
	"-XX:C1MaxInlineSize=20", "-XX:C1MaxInlineLevel=2", "-XX:Tier0InvokeNotifyFreqLog=5", "-XX:Tier3InvocationThreshold=60",
	"-XX:Tier3MinInvocationThreshold=30", "-XX:Tier3CompileThreshold=500", "-XX:Tier3BackEdgeThreshold=5000",
}
