package jvm

import (
	"cmp"
	"context"
	"embed"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"runtime"
	"slices"
	"strconv"

	"github.com/pinsgrade/pinsgrade/harness/internal/sandbox"
)

// warmSources are compiled along with each hand-in, which saves a start of javac.
//
//go:embed warm/*.java
var warmSources embed.FS

// ErrNeedsCold is Warm's answer to a call that only a JVM of its own can be
// trusted with.
var ErrNeedsCold = errors.New("the call needs a JVM of its own")

// A Warm JVM runs one call after another, each with fresh statics, in a
// hundredth of the time that starting a JVM takes. It starts on first use, and
// again after a call that broke it. It serves one goroutine at a time.
type Warm struct {
	project   Project
	container *sandbox.Container
	command   sandbox.Command
	reload    bool // load the classes anew for each call, without trying to keep them
	process   *sandbox.Process
}

// Warm prepares a JVM that runs with the folder, environment and limits of command.
func (p Project) Warm(container *sandbox.Container, command sandbox.Command) *Warm {
	return &Warm{project: p, container: container, command: command}
}

// start waits for the JVM to be ready, so that no call is charged for that.
// Getting ready runs the hand-in's static initialisers, which may never end.
func (w *Warm) start(ctx context.Context) (err error) {
	p, command := w.project, w.command
	command.Args = slices.Concat(p.java(), quickOptions, []string{
		"-XX:MetaspaceSize=48m",
		// Snapshot.java saves what statics hold in collections and counters.
		"--add-opens=java.base/java.util=ALL-UNNAMED", "--add-opens=java.base/java.util.concurrent.atomic=ALL-UNNAMED",
		"-cp", p.classes(), "pinsgrade.Warm", strconv.FormatBool(!w.reload), p.classes(),
	}, p.jars())
	command.Limits.Output = 0 // readReply limits each stream; a reply holds both
	// It outlives this call, until Close.
	if w.process, err = w.container.Start(context.WithoutCancel(ctx), command); err != nil {
		return err
	}
	var greeting uint32
	exceeded, err := w.process.Exchange(ctx, func(_ io.Writer, replies io.Reader) error {
		_ = binary.Read(replies, binary.BigEndian, &greeting) // it stays 0
		return nil
	})
	if err == nil && exceeded == "" && greeting == replyMagic {
		return nil
	}
	if w.Close(); err != nil || w.reload {
		return cmp.Or(err, ErrNeedsCold)
	}
	w.reload = true
	return w.start(ctx)
}

// A reply from Warm.java starts with this, big-endian, and goes on with the
// bytes of both streams.
type replyHeader struct {
	Magic          uint32
	Kind           uint8
	Spent          bool // the JVM must not be used again
	Status         int32
	Stdout, Stderr uint32
}

const (
	replyMagic = 0x7761726d

	replyFlooded   = 1
	replyNeedsCold = 2
)

// Run calls a class's main, which may print so many bytes on each stream.
func (w *Warm) Run(ctx context.Context, class string, args []string, stdin string, output int64) (exit sandbox.Exit, err error) {
	if w.process == nil {
		if err := w.start(ctx); err != nil {
			return exit, err
		}
	}
	var header replyHeader
	var broken error
	exceeded, err := w.process.Exchange(ctx, func(requests io.Writer, replies io.Reader) error {
		if _, broken = requests.Write(encodeRequest(class, args, stdin, output)); broken == nil {
			header, exit, broken = readReply(replies, output)
		}
		return nil
	})
	if err != nil || exceeded != "" || broken != nil || header.Spent {
		w.Close()
	}
	switch {
	case err != nil:
		return exit, err
	case exceeded == sandbox.CPU || exceeded == sandbox.Wall:
		return sandbox.Exit{Exceeded: exceeded}, nil
	case exceeded != "" || broken != nil || header.Kind == replyNeedsCold: // earlier calls may share the blame
		return exit, ErrNeedsCold
	}
	return exit, nil
}

// encodeRequest writes what DataInputStream reads: the class, the arguments, the
// input, and the limit on output.
func encodeRequest(class string, args []string, stdin string, output int64) []byte {
	appendUTF := func(b []byte, s string) []byte { return append(binary.BigEndian.AppendUint16(b, uint16(len(s))), s...) }
	b := binary.BigEndian.AppendUint32(appendUTF(nil, class), uint32(len(args)))
	for _, arg := range args {
		b = appendUTF(b, arg)
	}
	b = append(binary.BigEndian.AppendUint32(b, uint32(len(stdin))), stdin...)
	return binary.BigEndian.AppendUint32(b, uint32(min(output, math.MaxInt32)))
}

// readReply trusts nothing: the student's code runs in the process that wrote it.
func readReply(r io.Reader, limit int64) (header replyHeader, exit sandbox.Exit, err error) {
	if err := binary.Read(r, binary.BigEndian, &header); err != nil {
		return header, exit, err
	}
	if header.Magic != replyMagic || int64(max(header.Stdout, header.Stderr)) > limit {
		return header, exit, errors.New("not a reply")
	}
	streams := make([]byte, int(header.Stdout)+int(header.Stderr))
	if _, err := io.ReadFull(r, streams); err != nil {
		return header, exit, err
	}
	exit = sandbox.Exit{Stdout: string(streams[:header.Stdout]), Stderr: string(streams[header.Stdout:]), Status: int(header.Status)}
	if runtime.GOOS != "windows" {
		exit.Status &= 0xFF
	}
	if header.Kind == replyFlooded {
		exit.Exceeded = sandbox.Output
	}
	return header, exit, nil
}

// Close ends the JVM.
func (w *Warm) Close() {
	if w.process != nil {
		w.process.Close()
		w.process = nil
	}
}
