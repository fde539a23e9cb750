package sandbox

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"testing"
	"time"
)

// Every command stops by itself, and the same without a limit is its control.
func TestLimits(t *testing.T) {
	t.Parallel()
	cases := []struct {
		name    string
		line    string // $1 seconds or $2 milliseconds are for holding on
		limits  Limits
		want    Limit
		stopped bool // it must be killed, not only found out at its end
	}{
		{"one busy process", `"$0" probe spin $2`, Limits{CPU: 50 * time.Millisecond}, CPU, true},
		{"busy children in turn", `for i in 1 2 3 4; do "$0" probe spin 30; done; sleep $1`, Limits{CPU: 80 * time.Millisecond}, CPU, true},
		{"busy orphans", `for i in 1 2 3 4; do (setsid "$0" probe spin 30 &); done; sleep $1`, Limits{CPU: 80 * time.Millisecond}, CPU, true},
		{"waiting costs no CPU time", `sleep 0.2`, Limits{CPU: 150 * time.Millisecond}, "", false},
		{"waiting", `sleep $1`, Limits{Wall: 50 * time.Millisecond}, Wall, true},
		{"memory of several", `for i in 1 2 3; do "$0" probe eat $2 & done; wait`, Limits{Memory: 100 << 20}, Memory, true},
		{"a brief peak of memory", `"$0" probe eat 0`, Limits{Memory: 40 << 20}, Memory, false},
		{"address space is not memory", `"$0" probe reserve`, Limits{Memory: 40 << 20}, "", false},
		{"processes", `for i in $(seq 50); do sleep $1 & done; wait`, Limits{Processes: 40}, Processes, true},
		{"threads", `"$0" probe threads $2`, Limits{Processes: 30}, Processes, true},
		{"output", `head -c 1000000 /dev/zero; sleep $1`, Limits{Output: 1000}, Output, true},
		{"error output", `head -c 1000000 /dev/zero >&2; sleep $1`, Limits{Output: 1000}, Output, true},
		{"output up to the limit", `head -c 1000 /dev/zero`, Limits{Output: 1000}, "", false},
		{"one large file", `head -c 4000000 /dev/zero >large`, Limits{Disk: 1 << 20}, Disk, false},
		{"many files", `for i in 1 2 3 4; do head -c 500000 /dev/zero >$i; done; sleep $1`, Limits{Disk: 1 << 20}, Disk, true},
	}
	eachVariant(t, func(t *testing.T, v variant) {
		t.Parallel()
		container := v.container(t)
		for _, c := range cases {
			exit := run(t, container, c.limits, append(sh(c.line), "10", "10000"))
			if exit.Exceeded != c.want || c.stopped && exit.Status != -9 || c.want == "" && exit.Status != 0 {
				t.Errorf("%s: status %d and limit %q, want %q: %.200s", c.name, exit.Status, string(exit.Exceeded), string(c.want), exit.Stderr)
			}
			if c.want == Output && len(exit.Stdout+exit.Stderr) != 1000 {
				t.Errorf("%s: kept %d bytes, want 1000", c.name, len(exit.Stdout+exit.Stderr))
			}
			if v.confines() {
				continue
			}
			if exit := run(t, container, Limits{}, append(sh(c.line), "0.1", "100")); exit.Status != 0 || exit.Exceeded != "" {
				t.Errorf("%s, without a limit: status %d: %.200s", c.name, exit.Status, exit.Stderr)
			}
		}
	})
}

func TestAFileStopsAtTheDiskLimit(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		container := v.container(t)
		run(t, container, Limits{Disk: 100_000}, sh(`ulimit -f unlimited; head -c 400000 /dev/zero >f`))
		info, err := os.Stat(container.Dir + "/f")
		check(t, err)
		if stopped := info.Size() <= 100_001; stopped != v.confines() { // unconfined, it can lift the limit
			t.Errorf("the file has %d bytes", info.Size())
		}
	})
}

func TestACrowdGetsTheLowestPriority(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		container := v.container(t)
		prints(t, container, `before=$(nice); sleep 0.1; [ $(nice) = $before ]`, "")
		prints(t, container, `for i in $(seq 40); do sleep 10 & done; for i in $(seq 200); do [ $(nice) = 19 ] && break; sleep 0.02; done; nice`, "19\n")
	})
}

func TestEachExchangeHasItsOwnBudget(t *testing.T) {
	t.Parallel()
	eachVariant(t, func(t *testing.T, v variant) {
		t.Parallel()
		server, err := v.container(t).Start(t.Context(), Command{Args: probe("serve"), Limits: Limits{CPU: 150 * time.Millisecond}})
		check(t, err)
		defer server.Close()
		for i, want := range []Limit{"", "", "", "", CPU} {
			limit, err := server.Exchange(t.Context(), func(stdin io.Writer, stdout io.Reader) error {
				fmt.Fprintln(stdin, map[Limit]int{"": 50, CPU: 5000}[want])
				_, err := bufio.NewReader(stdout).ReadString('\n')
				return err
			})
			if limit != want || err != nil {
				t.Fatalf("exchange %d: limit %q and %v, want %q", i, string(limit), err, string(want))
			}
		}
	})
}
