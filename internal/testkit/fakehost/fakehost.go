// Package fakehost runs the page's workers as goroutines, so that tests can drive the real protocol without a browser.
package fakehost

import (
	"errors"
	"sync"
	"testing"
	"time"

	"flis/internal/pool"
	"flis/internal/worker"
)

// Host is a pool.Host. Like a browser, it delivers messages only when its one thread has nothing else to do.
type Host struct {
	Pool *pool.Pool
	// Started counts the workers ever started.
	Started int

	t       testing.TB
	workers map[int]*port
	posted  chan posting
}

type posting struct {
	worker  int
	message string
}

// New returns a host with its pool. Its workers end with the test.
func New(t testing.TB, cores int) *Host {
	h := &Host{t: t, workers: map[int]*port{}, posted: make(chan posting, 64)}
	h.Pool = pool.New(h, cores)
	t.Cleanup(func() {
		for id := range h.workers {
			h.Terminate(id)
		}
	})
	return h
}

// Start implements pool.Host.
func (h *Host) Start(id int, job string) {
	p := &port{id: id, posted: h.posted, ended: make(chan struct{})}
	h.workers[id], h.Started = p, h.Started+1
	go worker.Serve(job, p)
}

// Send implements pool.Host.
func (h *Host) Send(id int, message string) {
	p := h.workers[id]
	p.mu.Lock()
	defer p.mu.Unlock()
	p.inbox = append(p.inbox, message)
}

// Terminate implements pool.Host.
func (h *Host) Terminate(id int) {
	close(h.workers[id].ended)
	delete(h.workers, id)
}

// Running is the number of workers that have not been terminated.
func (h *Host) Running() int { return len(h.workers) }

// Until delivers messages until a condition holds.
func (h *Host) Until(condition func() bool) {
	h.t.Helper()
	for deadline := time.After(3 * time.Minute); !condition(); {
		select {
		case p := <-h.posted:
			h.Pool.Receive(p.worker, p.message)
		case <-deadline:
			h.t.Fatal("the workers never got there")
		}
	}
}

// Drain delivers messages until no worker is left.
func (h *Host) Drain() {
	h.t.Helper()
	h.Until(func() bool { return h.Running() == 0 })
}

type port struct {
	id     int
	posted chan<- posting
	ended  chan struct{}
	mu     sync.Mutex
	inbox  []string
}

func (p *port) Post(message string) {
	select {
	case p.posted <- posting{p.id, message}:
	case <-p.ended:
	}
}

func (p *port) Poll() (messages []string, err error) {
	select {
	case <-p.ended:
		return nil, errors.New("terminated")
	default:
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	messages, p.inbox = p.inbox, nil
	return messages, nil
}
