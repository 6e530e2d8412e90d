// Package worker runs one job for the page, and reports on it as it goes.
package worker

import (
	"encoding/json"

	"flis/internal/wire"
)

// memory is the width engine's budget. WebAssembly has 4 GiB at most, and never gives any back.
const memory = 1 << 30

// Port is a worker's line to the page.
type Port interface {
	Post(message string)
	// Poll returns the messages that have come since the last call. Its error ends the job.
	Poll() ([]string, error)
}

// Serve reads a job and posts news until the job is finished.
func Serve(message string, port Port) {
	last := wire.News{Finished: true}
	if err := serve(message, port); err != nil {
		last.Error = err.Error()
	}
	port.Post(wire.Encode(last))
}

func serve(message string, port Port) error {
	var job wire.Job
	if err := json.Unmarshal([]byte(message), &job); err != nil {
		return err
	}
	if job.Task != nil {
		return set(*job.Task, port)
	}
	arena, err := job.Arena()
	switch {
	case err != nil:
		return err
	case job.List != nil:
		return list(arena, *job.List, port)
	}
	return solveWithPeers(arena, job, port)
}
