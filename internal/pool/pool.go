// Package pool runs jobs in web workers, from the page's side. It knows nothing of the browser.
//
// A job starts with one worker, the lead. If that asks for help, the pool starts the others, and from
// then on passes each one's news to the rest. The workers share out the tasks among themselves.
package pool

import (
	"cmp"
	"encoding/json"

	"flis/internal/wire"
)

// Host starts and ends the workers, and calls Receive or Fail with what comes back.
type Host interface {
	// Start begins a new worker with its job.
	Start(worker int, job string)
	Send(worker int, message string)
	// Terminate ends a worker at once.
	Terminate(worker int)
}

// Pool keeps track of the running jobs. It is not safe for concurrent use.
type Pool struct {
	host    Host
	seats   int
	runs    map[int]*Run
	started int
}

// New returns a pool for a machine with so many cores.
func New(host Host, cores int) *Pool {
	const fewCores, mostSeats = 4, 16
	if cores > fewCores {
		cores-- // one is left for the page
	}
	return &Pool{host: host, seats: max(1, min(cores, mostSeats)), runs: map[int]*Run{}}
}

// Run is a job in progress.
type Run struct {
	pool   *Pool
	job    wire.Job
	listen func(wire.News)
	// workers has the lead first.
	workers   []int
	recruited bool
	// backlog is the lead's news from before it had peers.
	backlog []string
}

// Start runs a job. listen gets its news, up to that which is marked as finished.
func (p *Pool) Start(job wire.Job, listen func(wire.News)) *Run {
	job.Seats = p.seats
	r := &Run{pool: p, job: job, listen: listen, recruited: p.seats == 1}
	r.startWorker(0)
	return r
}

func (r *Run) startWorker(seat int) {
	p, job := r.pool, r.job
	p.started++
	job.Seat, r.workers, p.runs[p.started] = seat, append(r.workers, p.started), r
	p.host.Start(p.started, wire.Encode(job))
	for _, message := range r.backlog {
		p.host.Send(p.started, message)
	}
}

// Workers is the number of workers on the job now.
func (r *Run) Workers() (count int) {
	for _, worker := range r.workers {
		if r.pool.runs[worker] != nil {
			count++
		}
	}
	return count
}

// Stop ends the run. It has no more news after that.
func (r *Run) Stop() {
	for _, worker := range r.workers {
		r.pool.terminate(worker)
	}
}

func (p *Pool) terminate(worker int) {
	if p.runs[worker] != nil {
		delete(p.runs, worker)
		p.host.Terminate(worker)
	}
}

// Receive takes a worker's message.
func (p *Pool) Receive(worker int, message string) {
	var news wire.News
	if err := json.Unmarshal([]byte(message), &news); err != nil {
		news = wire.News{Finished: true, Error: err.Error()}
	}
	r := p.runs[worker]
	switch {
	case r == nil: // sent before its run was stopped
		return
	case news.Error != "" && worker != r.workers[0]:
		p.terminate(worker)
		r.relay(worker, wire.Encode(wire.News{Lost: true}))
		return
	case news.Finished:
		r.Stop()
	case news.Trees != nil || news.Marks != nil:
		r.relay(worker, message)
	}
	if news.Recruit && !r.recruited {
		for seat := 1; seat < p.seats; seat++ {
			r.startWorker(seat)
		}
		r.recruited, r.backlog = true, nil
	}
	if worker != r.workers[0] && !news.Finished {
		news.Engine = "" // the lead knows better
	}
	r.listen(news)
}

func (r *Run) relay(from int, message string) {
	if !r.recruited {
		r.backlog = append(r.backlog, message)
	}
	for _, worker := range r.workers {
		if worker != from && r.pool.runs[worker] != nil {
			r.pool.host.Send(worker, message)
		}
	}
}

// Fail notes that a worker has crashed or could not start. The job goes on unless that was its lead.
func (p *Pool) Fail(worker int, reason string) {
	p.Receive(worker, wire.Encode(wire.News{Finished: true, Error: cmp.Or(reason, "no reason given")}))
}
