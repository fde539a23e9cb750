//go:build !unix

package sandbox

import "os/exec"

func ownGroup(*exec.Cmd)       {}
func killGroup(*exec.Cmd)      {}
func status(cmd *exec.Cmd) int { return cmd.ProcessState.ExitCode() }
