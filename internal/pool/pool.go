// Package pool runs jobs in web workers, from the page's side. It knows nothing of the browser.
package pool

import (
	"encoding/json"

	"flis/internal/wire"
)

// Host starts and ends the workers, and calls Receive or Fail with what comes back.
type Host interface {
	// Start begins a new worker with its job.
	Start(worker int, job string)
	// Terminate ends a worker at once.
	Terminate(worker int)
}

// Pool keeps track of the running jobs. It is not safe for concurrent use.
type Pool struct {
	host    Host
	runs    map[int]*Run
	started int
}

// New returns a pool without workers.
func New(host Host) *Pool { return &Pool{host: host, runs: map[int]*Run{}} }

// Run is a job in progress.
type Run struct {
	pool   *Pool
	worker int
	listen func(wire.News)
}

// Start runs a job. listen gets its news, up to that which is marked as finished.
func (p *Pool) Start(job wire.Job, listen func(wire.News)) *Run {
	p.started++
	run := &Run{p, p.started, listen}
	p.runs[run.worker] = run
	text, _ := json.Marshal(job) // it holds only numbers and strings
	p.host.Start(run.worker, string(text))
	return run
}

// Stop ends the run. It has no more news after that.
func (r *Run) Stop() {
	if r.pool.runs[r.worker] != nil {
		delete(r.pool.runs, r.worker)
		r.pool.host.Terminate(r.worker)
	}
}

// Receive takes a worker's message.
func (p *Pool) Receive(worker int, message string) {
	var news wire.News
	if err := json.Unmarshal([]byte(message), &news); err != nil {
		p.Fail(worker, err.Error())
	} else {
		p.deliver(worker, news)
	}
}

// Fail notes that a worker has crashed or could not start.
func (p *Pool) Fail(worker int, reason string) {
	p.deliver(worker, wire.News{Finished: true, Error: reason})
}

func (p *Pool) deliver(worker int, news wire.News) {
	run := p.runs[worker]
	if run == nil {
		return // sent before its run was stopped
	}
	if news.Finished {
		run.Stop()
	}
	run.listen(news)
}
