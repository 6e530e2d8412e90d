package engine

import (
	"slices"
	"sync"
	"sync/atomic"
)

// Record holds, for each size, the best tree found and a proved upper bound on its leaves.
// A size is settled when the two meet. Several engines may share a record concurrently.
type Record struct {
	mu     sync.Mutex
	leaves []int
	upper  []int
	trees  []func() []int
	caps   atomic.Uint64
	finds  atomic.Uint64
}

// NewRecord returns what is known of a problem before any search: the trees of
// no vertex and of one, and the bound that the degrees give.
func NewRecord(p Problem) *Record {
	n := p.Graph.Order()
	r := &Record{
		leaves: slices.Repeat([]int{None}, n+1),
		upper:  degreeBound(p.Graph),
		trees:  make([]func() []int, n+1),
	}
	switch len(p.Required) {
	case 0:
		r.Offer(nil, 0)
		if n > 0 {
			r.Offer([]int{0}, 0)
		}
	case 1:
		r.Offer(p.Required, 0)
	}
	for size := range min(len(p.Required), n+1) {
		r.upper[size] = None
	}
	return r
}

// Offer keeps a copy of the tree if it has more leaves than the best of its size.
func (r *Record) Offer(tree []int, leaves int) {
	if leaves <= r.Best(len(tree)) {
		return
	}
	kept := slices.Clone(tree)
	r.OfferLazily(len(kept), leaves, func() []int { return slices.Clone(kept) })
}

// OfferLazily is Offer for a tree that is built only on demand, which spares the n² memory of
// a tree for every size. Each call of tree returns a new slice, and calls may be concurrent.
func (r *Record) OfferLazily(size, leaves int, tree func() []int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if leaves > r.leaves[size] {
		r.leaves[size], r.trees[size] = leaves, tree
		r.finds.Add(1)
	}
}

// Cap notes a proof that no tree of the size has more leaves than upper or than the best on record.
// Cap(size, None) therefore settles the size.
func (r *Record) Cap(size, upper int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if upper = max(upper, r.leaves[size]); upper < r.upper[size] {
		r.upper[size] = upper
		r.caps.Add(1)
	}
}

// Settle notes a proof that the best trees on record are optimal, at each size the problem wants.
func (r *Record) Settle(p Problem) {
	for size := range p.Graph.Order() + 1 {
		if p.Wants(size) {
			r.Cap(size, None)
		}
	}
}

// Best returns the most leaves found at a size.
func (r *Record) Best(size int) int {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.leaves[size]
}

// Version changes whenever the record does. It is cheap enough for an inner loop.
func (r *Record) Version() uint64 { return r.Finds() + r.Caps() }

// Finds counts the times that a better tree was offered.
func (r *Record) Finds() uint64 { return r.finds.Load() }

// Caps counts the times that a bound was lowered.
func (r *Record) Caps() uint64 { return r.caps.Load() }

// Snapshot is a record at one moment. Trees[size] is nil where Leaves[size] is None.
type Snapshot struct {
	Leaves, Upper []int
	Trees         []func() []int
}

// Snapshot returns a copy of the record.
func (r *Record) Snapshot() Snapshot {
	r.mu.Lock()
	defer r.mu.Unlock()
	return Snapshot{slices.Clone(r.leaves), slices.Clone(r.upper), slices.Clone(r.trees)}
}
