package submission

import "testing"

func TestAWarmTraceReadsAsAColdOne(t *testing.T) {
	const own = "java.lang.Error\n\tat own.A.f(A.java:3)\n\tat own.A.main(A.java:1)\n"
	const warm = "\tat java.base/jdk.internal.reflect.DirectMethodHandleAccessor.invoke(DirectMethodHandleAccessor.java:104)\n" +
		"\tat java.base/java.lang.reflect.Method.invoke(Method.java:565)\n" +
		"\tat pinsgrade.Warm$Call.perform(Warm.java:109)\n\tat pinsgrade.Warm.main(Warm.java:36)\n"
	const cause = "Caused by: java.lang.Error\n\tat own.A.g(A.java:5)\n"
	trace, want := own+warm+cause+"\t... 5 more\n", own+cause+"\t... 1 more\n"
	if got := withoutWarmFrames(trace + trace); got != want+want {
		t.Errorf("got\n%s", got)
	}
}
