package solve

import "slices"

// Peers are runs of the same request that share no memory, as web workers are. They split
// the search by telling each other of their trees and their tasks. A finished task proves
// something only to those who know the trees that it pruned against. So a peer takes its
// Marks before its Result, and tells the result's trees before those marks.

// Marks is what a peer has done in one part of the graph.
type Marks struct {
	Part    int   `json:"part"`
	Claimed []int `json:"claimed,omitempty"`
	Done    []int `json:"done,omitempty"`
	// Settled is true once the whole part is proved.
	Settled bool `json:"settled,omitempty"`
}

// WantsPeers reports whether the search has gone on long enough for peers to pay.
func (r *Run) WantsPeers() bool { return r.wantsPeers }

// TakeMarks returns what peers have not been told yet.
func (r *Run) TakeMarks() (marks []Marks) {
	for i, p := range r.parts {
		l := &p.ledger
		l.mu.Lock()
		m, toldSettled := l.untold, l.untold.Settled
		m.Part, m.Settled = i, p.provedBy != "" && len(p.vertices) > smallOrder
		l.untold = Marks{Settled: m.Settled}
		l.mu.Unlock()
		if len(m.Claimed)+len(m.Done) > 0 || m.Settled != toldSettled {
			marks = append(marks, m)
		}
	}
	return marks
}

// HearTree takes a peer's tree.
func (r *Run) HearTree(tree []int, leaves int) {
	for _, p := range r.parts {
		if numbers, all := numbersWithin(p.vertices, tree); all {
			p.record.Offer(numbers, leaves)
			return
		}
	}
}

// HearMarks takes a peer's marks.
func (r *Run) HearMarks(m Marks) {
	p := r.parts[m.Part]
	if m.Settled {
		p.record.Settle(p.problem)
	}
	l := &p.ledger
	l.mu.Lock()
	defer l.mu.Unlock()
	l.heardPeer = true
	l.reach(1 + slices.Max(slices.Concat(m.Claimed, m.Done, []int{-1})))
	for _, task := range m.Claimed {
		if l.states[task] == free {
			l.states[task] = claimedByPeer
		}
	}
	for _, task := range m.Done {
		l.markFinished(task)
	}
}

// ForgetClaims frees the tasks that peers have claimed, for when one of them is lost.
func (r *Run) ForgetClaims() {
	for _, p := range r.parts {
		l := &p.ledger
		l.mu.Lock()
		for task, state := range l.states {
			if state == claimedByPeer {
				l.states[task], l.firstFree = free, min(l.firstFree, task)
			}
		}
		l.mu.Unlock()
	}
}
