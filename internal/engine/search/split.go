package search

import (
	"container/heap"
	"slices"

	"flis/internal/engine/symmetry"
)

// The top of the search is laid out in advance, as a binary tree of branches. Only here is symmetry
// used, where it saves the most and its cost is bounded.
//
// A branch splits on a vertex v: either v is taken, or its whole orbit is refused. A tree that holds
// another member of the orbit has an image that holds v, with the same size and leaves. The orbit is
// under the automorphisms of what is left of the graph (see colour), so it does not matter in which
// order the vertices were taken, nor what the part of the graph already out of reach looks like.

const (
	// maxDepth bounds the recursion through the branches.
	maxDepth = 400
	// splitWork bounds the average time of a split, and orbitWork that of any one orbit.
	splitWork = 1 << 14
	orbitWork = 1 << 21
	// patience is how many splits symmetry gets to come back, as it does when a tree evens out.
	patience = 4
	// Counting keeps in one word the turns on a path, and in another the product of their orbits' sizes.
	maxTurns  = 24
	maxWeight = 1 << 47
)

// branch is a position in the top of the search.
type branch struct {
	parent    *branch
	decisions []decision // that lead here from the parent
	// orbit is set if the vertex just taken, its first member, stands for others too.
	orbit   *symmetry.Orbit
	outlook outlook

	split    bool
	children []*branch // those that may hold a tree of interest
	rank     int       // how many branches were split before this one

	vertex   int // to split on
	priority int // a guess at the logarithm of the work under it
	depth    int
	rigid    int   // for how many splits in a row there has been no symmetry at all
	weight   int64 // the product of the sizes of the orbits on the way here
}

// splitter splits the largest branch again and again.
type splitter struct {
	*walker
	finder  *symmetry.Finder
	colours []int
	queue   branchQueue
	work    int
}

// split lays out the top of the search for the walker's goal, and returns it with the number of splits made.
func (w *walker) split(maxSplits int) (root *branch, splits int, err error) {
	root = &branch{weight: 1}
	s := &splitter{walker: w}
	s.examine(root, 0)
	if maxSplits > 0 {
		s.finder = symmetry.NewFinder(w.problem.Graph)
		s.colours = make([]int, w.problem.Graph.Order())
	}
	budget := max(splitWork*maxSplits, 2*orbitWork, 64*w.problem.Graph.EdgeCount())
	for ; splits < maxSplits && len(s.queue) > 0 && s.work+s.finder.Work < budget; splits++ {
		b := heap.Pop(&s.queue).(*branch)
		before := s.finder.Work
		b.split, b.rank = true, splits
		s.divide(b)
		if !w.spend(s.finder.Work - before) {
			return nil, 0, w.err
		}
	}
	return root, splits, nil
}

func (s *splitter) divide(b *branch) {
	p := &s.position
	s.jump(b)
	s.work += 8 * len(p.trail)
	mark := len(p.trail)

	with := &branch{parent: b, depth: b.depth + 1, weight: b.weight}
	without := &branch{parent: b, depth: b.depth + 1, weight: b.weight}
	refused := []int{b.vertex}
	rigid := b.rigid
	if rigid < patience {
		orbit := s.finder.Orbit(s.colour(), b.vertex, orbitWork)
		if rigid++; !orbit.Rigid {
			rigid = 0
		}
		if weight := b.weight * int64(len(orbit.Members)); !s.exhaustive {
			refused = orbit.Members
		} else if weight > b.weight && weight <= maxWeight && len(s.turns) < maxTurns {
			refused = orbit.Members
			with.orbit, with.weight = orbit, weight
		}
	}
	with.rigid, without.rigid = rigid, rigid
	p.take(b.vertex)
	if s.examine(with, mark) {
		b.children = append(b.children, with)
	}
	p.undo(mark)
	for _, v := range refused {
		p.refuse(v)
	}
	if s.examine(without, mark) {
		b.children = append(b.children, without)
	}
}

// examine fills in a branch from the position, and reports whether it may hold a tree of interest.
func (s *splitter) examine(b *branch, mark int) bool {
	p := &s.position
	before := s.survey.work
	s.survey.look(p, s.goal.largest)
	s.work += 2 * (s.survey.work - before)
	s.survey.assess(p, &b.outlook)
	b.decisions = slices.Clone(p.trail[mark:])
	if !b.outlook.promises(&s.goal) {
		return false
	}
	b.priority = len(s.survey.live) + 2*b.outlook.slack(&s.goal)
	switch {
	case len(p.tree) == 0:
		root, ok := s.nextRoot(0)
		if !ok {
			return false
		}
		b.vertex = s.roots[root]
		b.priority += b.priority / 2 // it stands for many roots
	case s.survey.near == 0:
		return true
	default:
		b.vertex = s.survey.branchVertex(p)
	}
	if b.depth < maxDepth {
		heap.Push(&s.queue, b)
	}
	return true
}

// colour describes the position to the orbit finder. It keeps the live vertices
// and their anchors, and tells apart any two that the search would treat differently.
func (s *splitter) colour() []int {
	p := &s.position
	s.survey.look(p, s.goal.largest)
	for v := range s.colours {
		s.colours[v] = symmetry.Absent
	}
	for _, v := range s.survey.live {
		s.colours[v] = 0
		if p.wasPassed[v] || p.required[v] { // a problem has only one kind or the other
			s.colours[v] = 1
		}
	}
	// What a tree weighs in a count depends on the orbits of earlier turns, so those must be kept too.
	for i, turn := range s.turns {
		for _, v := range turn.Members {
			if s.survey.reached(v) {
				s.colours[v] += 8 << i
			}
		}
	}
	for _, v := range s.survey.anchors {
		switch degree := int(p.touches[v]); {
		case !p.capped:
			s.colours[v] = 3 + min(degree, 2)
		case v == p.tree[0]:
			s.colours[v] = 2
		case p.wasPassed[v]:
			s.colours[v] = 4 + 2*degree
		default:
			s.colours[v] = 3 + 2*degree
		}
	}
	return s.colours
}

// cut returns the branches as they stood after the given number of splits, in the order of the search.
func (b *branch) cut(splits int, branches []*branch) []*branch {
	if !b.split || b.rank >= splits {
		return append(branches, b)
	}
	for _, child := range b.children {
		branches = child.cut(splits, branches)
	}
	return branches
}

// branchQueue is a heap with the highest priority on top.
type branchQueue []*branch

func (q branchQueue) Len() int           { return len(q) }
func (q branchQueue) Less(i, j int) bool { return q[i].priority > q[j].priority }
func (q branchQueue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *branchQueue) Push(b any)        { *q = append(*q, b.(*branch)) }

func (q *branchQueue) Pop() any {
	b := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return b
}
