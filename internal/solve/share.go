package solve

import (
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"flis/internal/engine"
)

// helperDelay spares a search that is over at once the cost of waking other cores.
const helperDelay = 500 * time.Microsecond

// errDoneElsewhere abandons a task that a peer has finished first.
var errDoneElsewhere = errors.New("a peer has finished this task")

// share does a ledger's tasks on the calling goroutine and on workers-1 others,
// and returns once all are finished, here or by peers. Only the caller calls the pulse.
func share(l *ledger, workers int, pulse engine.Pulse, do func(task int, pulse engine.Pulse) error) error {
	var helpers sync.WaitGroup
	var over atomic.Bool
	defer helpers.Wait()
	defer over.Store(true)
	helperPulse := func() error {
		if over.Load() {
			return errOver
		}
		return nil
	}
	helperDone := make(chan struct{}, workers)
	start, idle := time.Now(), workers-1
	ownPulse := func() error {
		for ; idle > 0 && time.Since(start) > helperDelay; idle-- {
			helpers.Go(func() {
				_ = workThrough(l, helperPulse, do) // it fails only once the search is over
				helperDone <- struct{}{}
			})
		}
		return pulse()
	}
	for {
		if err := workThrough(l, ownPulse, do); err != nil || l.remaining() == 0 {
			return err
		}
		select {
		case <-helperDone:
		case <-time.After(2 * time.Millisecond):
		}
		if err := pulse(); err != nil {
			return err
		}
	}
}

func workThrough(l *ledger, pulse engine.Pulse, do func(task int, pulse engine.Pulse) error) error {
	for task, ok := l.claim(); ok; task, ok = l.claim() {
		taskPulse := func() error {
			if l.isFinished(task) {
				return errDoneElsewhere
			}
			return pulse()
		}
		if err := do(task, taskPulse); err != nil && !errors.Is(err, errDoneElsewhere) {
			return err
		}
		l.finish(task)
		if l.remaining() > 0 {
			if err := pulse(); err != nil {
				return err
			}
		}
	}
	return nil
}
