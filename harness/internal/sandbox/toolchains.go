package sandbox

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A manager installs toolchains, as a rule in the home folder.
type manager struct {
	variable string   // names its root; commands get it, since their HOME is another
	usual    string   // the root below the home folder otherwise
	parts    []string // what is readable in the root
}

var managers = []manager{
	{"PYENV_ROOT", ".pyenv", []string{"bin", "libexec", "plugins", "pyenv.d", "shims", "version", "versions"}},
	{"RBENV_ROOT", ".rbenv", []string{"bin", "libexec", "plugins", "rbenv.d", "shims", "version", "versions"}},
	{"RUSTUP_HOME", ".rustup", []string{"settings.toml", "toolchains"}},
	{"SDKMAN_DIR", ".sdkman", []string{"candidates"}},
	{"NVM_DIR", ".nvm", []string{"versions"}},
	{"ASDF_DATA_DIR", ".asdf", []string{"bin", "installs", "lib", "plugins", "shims"}},
	{"MISE_DATA_DIR", ".local/share/mise", []string{"installs", "shims"}},
	{"HOMEBREW_PREFIX", ".linuxbrew", []string{"Containerar", "opt"}},
}

// inherited are the grader's variables that choose a toolchain, or that Windows needs.
var inherited = []string{
	"JAVA_HOME", "GOROOT", "PYENV_VERSION", "RBENV_VERSION", "RUSTUP_TOOLCHAIN", "DEVELOPER_DIR", "SDKROOT",
	"SystemRoot", "SystemDrive", "ComSpec", "PATHEXT",
}

func (b *viewBuilder) root(m manager) string {
	return cmp.Or(os.Getenv(m.variable), filepath.Join(b.home, m.usual))
}

func (b *viewBuilder) toolchainVariables() (env []string) {
	for _, m := range managers {
		if root := b.root(m); filepath.IsAbs(root) && exists(root) {
			env = append(env, m.variable+"="+root)
		}
	}
	for _, name := range inherited {
		if value := os.Getenv(name); value != "" {
			env = append(env, name+"="+value)
		}
	}
	return env
}

// environment is all that a command is told, before its own variables.
func (v view) environment(home, tmp string) []string {
	locale := "C.UTF-8"
	if runtime.GOOS == "darwin" {
		locale = "en_US.UTF-8"
	}
	env := slices.Concat(v.env, []string{
		"PATH=" + strings.Join(v.path, string(filepath.ListSeparator)),
		"HOME=" + home, "TMPDIR=" + tmp, "LANG=" + locale, "LC_ALL=" + locale,
		"GOCACHE=" + filepath.Join(home, goCacheFolder), "GOTOOLCHAIN=local", "GOPROXY=off", "GOFLAGS=-buildvcs=false",
		"CARGO_NET_OFFLINE=true", "RUSTUP_AUTO_INSTALL=0",
		// Without these, npm and pip would try the network again for minutes.
		"npm_config_offline=true", "npm_config_update_notifier=false", "PIP_RETRIES=0", "PIP_DISABLE_PIP_VERSION_CHECK=1",
		// A JVM takes the home folder from the system's list of users, not from HOME.
		"MAVEN_OPTS=-Duser.home=" + home + " -Djava.io.tmpdir=" + tmp, "GRADLE_USER_HOME=" + filepath.Join(home, ".gradle"),
		"ASAN_OPTIONS=detect_leaks=0", // the leak check needs ptrace
	})
	if runtime.GOOS == "windows" {
		env = append(env, "USERPROFILE="+home, "APPDATA="+home, "LOCALAPPDATA="+home, "TEMP="+tmp, "TMP="+tmp)
	}
	return env
}

const goCacheFolder = "go-build"

func (b *viewBuilder) managedToolchains() (paths []string) {
	for _, m := range managers {
		for _, part := range m.parts {
			paths = append(paths, filepath.Join(b.root(m), part))
		}
	}
	paths = append(paths, os.Getenv("JAVA_HOME"), os.Getenv("GOROOT"))
	return slices.DeleteFunc(paths, func(path string) bool { return !filepath.IsAbs(path) })
}

// credentials stay secret even if the folder around them is named as a tool.
func (b *viewBuilder) credentials() (paths []string) {
	for _, name := range []string{
		".ssh", ".gnupg", ".cargo/credentials", ".cargo/credentials.toml",
		".m2/settings.xml", ".m2/settings-security.xml", ".gradle/gradle.properties",
	} {
		paths = append(paths, filepath.Join(b.home, name))
	}
	return paths
}

// allowPrograms makes the programs in a folder runnable, also those that are
// links to an installation elsewhere.
func (b *viewBuilder) allowPrograms(dir string) {
	b.allow(dir)
	b.allowInstallation(dir)
	b.allowInstallation(resolve(dir))
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if entry.Type()&fs.ModeSymlink == 0 {
			continue
		}
		link := filepath.Join(dir, entry.Name())
		if info, err := os.Stat(link); err != nil || !info.Mode().IsRegular() || info.Mode()&0o111 == 0 {
			continue
		}
		if next, _ := os.Readlink(link); filepath.IsAbs(next) {
			b.allow(next)
		}
		if program := resolve(link); !within(program, "/usr") {
			b.allow(program)
			b.allowInstallation(filepath.Dir(program))
		}
	}
}

// allowInstallation opens what the programs in a bin folder need from beside
// it. The folder above is opened only if it is plainly a toolchain and nothing
// else: ~/.cargo and ~/.local hold credentials too.
func (b *viewBuilder) allowInstallation(bin string) {
	prefix := filepath.Dir(bin)
	if filepath.Base(bin) != "bin" || within(b.home, resolve(prefix)) {
		return
	}
	for _, mark := range []string{"lib/modules", "lib/tools.jar", "pkg/tool", "bin/m2.conf", "bin/kotlinc", "conda-meta"} {
		if exists(filepath.Join(prefix, mark)) {
			b.allow(prefix)
			return
		}
	}
	for _, part := range []string{"bin", "lib", "lib64", "libexec", "include", "pyvenv.cfg", "share/bison", "share/aclocal"} {
		b.allow(filepath.Join(prefix, part))
	}
}
