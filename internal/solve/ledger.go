package solve

import (
	"sync"
	"time"
)

type taskState uint8

const (
	free taskState = iota
	claimedHere
	claimedByPeer
	finished
)

// ledger tracks the tasks of one plan. Peers each keep their own, and tell each other of
// changes. Two may take the same task before they hear, which costs time but is never wrong.
type ledger struct {
	shard, seat Share

	mu     sync.Mutex
	states []taskState // peers may fill it before the plan is made here
	// total and left count the shard's tasks, once the ledger is open.
	total, left int
	firstFree   int
	changed     bool
	heardPeer   bool
	// untold is what peers have yet to hear.
	untold Marks
}

func (l *ledger) reach(tasks int) {
	l.states = append(l.states, make([]taskState, max(0, tasks-len(l.states)))...)
}

func (l *ledger) open(tasks int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.reach(tasks)
	l.changed = true
	for task, state := range l.states {
		if l.shard.holds(task) {
			l.total++
			if state != finished {
				l.left++
			}
		}
	}
}

// claim takes a free task, if there is one.
func (l *ledger) claim() (task int, ok bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	isFree := func(task int) bool { return l.states[task] == free && l.shard.holds(task) }
	for l.firstFree < len(l.states) && !isFree(l.firstFree) {
		l.firstFree++
	}
	if task = l.firstFree; task == len(l.states) {
		return 0, false
	}
	if l.heardPeer || l.seat.Index > 0 {
		task = l.awayFromPeers(isFree)
	}
	l.states[task] = claimedHere
	if l.seat.Count > 1 {
		l.untold.Claimed = append(l.untold.Claimed, task)
	}
	return task, true
}

// awayFromPeers picks an early task that no peer is about to take. Each seat has its own residue.
// One that is out of its own near the front takes another's last, and so helps a slow peer along.
func (l *ledger) awayFromPeers(isFree func(int) bool) int {
	last := l.firstFree
	for task := l.firstFree; task < min(len(l.states), l.firstFree+32*l.seat.Count); task++ {
		if isFree(task) && l.seat.holds(task) {
			return task
		} else if isFree(task) {
			last = task
		}
	}
	return last
}

func (l *ledger) finish(task int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.markFinished(task)
	if l.seat.Count > 1 {
		l.untold.Done = append(l.untold.Done, task)
	}
}

func (l *ledger) markFinished(task int) {
	if l.states[task] != finished && l.total > 0 {
		l.left--
	}
	l.states[task], l.changed = finished, true
}

func (l *ledger) isFinished(task int) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.states[task] == finished
}

func (l *ledger) remaining() int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.left
}

// doneTasks returns the finished tasks, if they have changed since the last call.
func (l *ledger) doneTasks() (done []bool, changed bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.changed {
		return nil, false
	}
	l.changed = false
	done = make([]bool, len(l.states))
	for task, state := range l.states {
		done[task] = state == finished
	}
	return done, true
}

// looksEndless reports whether the search has so far to go that finding trees is the better use of a core.
func (l *ledger) looksEndless(elapsed time.Duration) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return elapsed > time.Second && l.left*10 > l.total*9
}
