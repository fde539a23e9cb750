package jvm

import (
	"os"
	"path/filepath"
	"testing"
)

func fakeJDK(t *testing.T, home, version string) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Join(home, "bin"), 0o755); err != nil {
		t.Fatal(err)
	}
	for name, content := range map[string]string{JDK{Home: home}.Tool("javac"): "", filepath.Join(home, "release"): `JAVA_VERSION="` + version + `"`} {
		if err := os.WriteFile(name, []byte(content), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	return home
}

func TestFindPrefersTheNewestWhereverItIs(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	t.Setenv("PATH", filepath.Join(fakeJDK(t, filepath.Join(home, "old"), "1.8.0_392"), "bin"))
	t.Setenv("JAVA_HOME", fakeJDK(t, filepath.Join(home, "newer"), "98"))
	fakeJDK(t, filepath.Join(home, ".sdkman", "candidates", "java", "newest"), "99.0.1")
	if found := Find(); len(found) < 3 || found[0].Version != "99.0.1" || found[1].Major != 98 || found[len(found)-1].Major != 8 {
		t.Errorf("got %+v", found)
	}
}

func TestTooOld(t *testing.T) {
	const getLast = "A.java:3: error: cannot find symbol\n  l.getLast();\n   ^\n  symbol:   method getLast()\n"
	for _, c := range []struct {
		major int
		log   string
		want  bool
	}{
		{17, "A.java:3: error: patterns in switch statements are a preview feature and are disabled by default.", true},
		{21, "A.java:3: error: unnamed variables are a preview feature and are disabled by default.", true},
		{17, "A.java:3: error: ')' expected\n  if (o instanceof Point(int x, int y))\n", true},
		{21, "A.java:3: error: cannot find symbol\n  IO.println(1);\n  ^\n  symbol:   variable IO\n", true},
		{25, "A.java:3: error: cannot find symbol\n  IO.println(1);\n  ^\n  symbol:   variable IO\n", false},
		{21, "A.java:3: error: cannot find symbol\n  symbol:   class IOExeption\n", false},
		{17, getLast, true},
		{21, getLast, false},
		{17, "A.java:3: error: ';' expected\n  int x = 1\n", false},
	} {
		if got := (JDK{Major: c.major}).TooOld(c.log); got != c.want {
			t.Errorf("JDK %d, %q: got %v", c.major, c.log, got)
		}
	}
}
