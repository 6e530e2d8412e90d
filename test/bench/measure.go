//go:build unix

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"log"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"flis/internal/report"
	"flis/internal/testkit"
)

type measurement struct {
	report.Report
	seconds, megabytes float64
}

// measure runs `flis solve --json` once.
func measure(input string, args ...string) (m measurement) {
	command := exec.Command(*program, append([]string{"solve", "--json"}, args...)...)
	command.Stdin = strings.NewReader(input)
	start := time.Now()
	output, runFault := command.Output() // a run that times out still prints its result
	m.seconds = time.Since(start).Seconds()
	if err := json.Unmarshal(output, &m.Report); err != nil {
		log.Fatalf("%v: %v, %v", command, runFault, err)
	}
	m.megabytes = float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1e6
	if runtime.GOOS != "darwin" { // elsewhere the unit is the KiB
		m.megabytes *= 1024
	}
	return m
}

func median(runs int, input string, args ...string) measurement {
	all := make([]measurement, runs)
	for i := range all {
		all[i] = measure(input, args...)
	}
	slices.SortFunc(all, func(a, b measurement) int { return cmp.Compare(a.seconds, b.seconds) })
	return all[runs/2]
}

func (m measurement) matches(leaves []int) bool {
	return m.Exact && slices.EqualFunc(m.Leaves, leaves, func(a report.Value, b int) bool { return int(a) == b })
}

func (m measurement) largestTree() (largest int) {
	for size, leaves := range m.Leaves {
		if leaves != testkit.None {
			largest = size
		}
	}
	return largest
}

func (m measurement) time() string { return fmt.Sprintf("%.2f s", m.seconds) }

func (m measurement) timeAndMemory() string { return fmt.Sprintf("%s, %.0f MB", m.time(), m.megabytes) }
