package search

import "flis/core/graph"

// status is what has been decided about a vertex.
type status uint8

const (
	undecided status = iota
	taken
	excluded
	// A spare vertex hangs from an inner vertex and touches nothing else that is live. Having it or
	// not changes only the size, so one position stands for every choice of its spare vertices.
	spare
	// A passed vertex is undecided, but has had its turn as the root.
	passed
)

// decision gives a vertex a new status.
type decision struct {
	vertex   int32
	from, to status
}

// position is a node of the search, in a graph of any size: a tree and the decisions around it.
type position struct {
	graph  *graph.Graph
	status []status
	// touches counts each vertex's taken neighbours: for a taken vertex, its degree in the tree.
	touches []int32
	tree    []int // the root first
	spares  []int
	inner   int
	trail   []decision

	required []bool
	missing  int // required vertices not taken
	// capped says that the root is the tree's vertex of highest degree, and the first such to have
	// its turn. Otherwise it is simply the first vertex of the tree to have its turn.
	capped bool
	// wasPassed stays true of a passed vertex when it is taken.
	wasPassed []bool
}

func newPosition(s *setting) position {
	n := s.problem.Graph.Order()
	return position{
		graph: s.problem.Graph, required: s.required, missing: s.requiredCount, capped: s.capped,
		status: make([]status, n), touches: make([]int32, n), wasPassed: make([]bool, n),
		tree: make([]int, 0, n), trail: make([]decision, 0, n),
	}
}

// isLive reports whether v may still join the tree.
func (p *position) isLive(v int) bool {
	return p.touches[v] <= 1 && (p.status[v] == undecided || p.status[v] == passed)
}

func (p *position) decide(v int, to status) {
	p.trail = append(p.trail, decision{int32(v), p.status[v], to})
	p.status[v] = to
	switch to {
	case taken:
		p.tree = append(p.tree, v)
		p.touch(v, 1)
	case spare:
		p.spares = append(p.spares, v)
	case passed:
		p.wasPassed[v] = true
	}
}

func (p *position) replay(decisions []decision) {
	for _, d := range decisions {
		p.decide(int(d.vertex), d.to)
	}
}

// undo goes back to when the trail had the given length.
func (p *position) undo(mark int) {
	for len(p.trail) > mark {
		d := p.trail[len(p.trail)-1]
		p.trail = p.trail[:len(p.trail)-1]
		p.status[d.vertex] = d.from
		switch d.to {
		case taken:
			p.tree = p.tree[:len(p.tree)-1]
			p.touch(int(d.vertex), -1)
		case spare:
			p.spares = p.spares[:len(p.spares)-1]
		case passed:
			p.wasPassed[d.vertex] = false
		}
	}
}

// touch does the counting for a vertex that joins the tree (+1) or leaves it (−1).
func (p *position) touch(v int, change int32) {
	if p.required[v] {
		p.missing -= int(change)
	}
	for _, w := range p.graph.Neighbors(v) {
		before := p.touches[w]
		p.touches[w] += change
		if p.status[w] == taken && before+p.touches[w] == 1+2 {
			p.inner += int(change)
		}
	}
}

// take adds v to the tree. If that brings its parent to the cap, the parent gets no more children.
func (p *position) take(v int) {
	p.decide(v, taken)
	if !p.capped {
		return
	}
	for _, parent := range p.graph.Neighbors(v) {
		if p.status[parent] != taken || int(p.touches[parent]) < p.capAt(parent, p.degreeCap()) {
			continue
		}
		for _, w := range p.graph.Neighbors(parent) {
			if p.isLive(w) {
				p.decide(w, excluded)
			}
		}
	}
}

// refuse is the alternative to taking v.
func (p *position) refuse(v int) {
	if p.capped && len(p.tree) == 0 {
		p.decide(v, passed)
	} else {
		p.decide(v, excluded)
	}
}

// degreeCap returns a degree that no vertex of the tree need exceed: the most that the root can still get.
func (p *position) degreeCap() int {
	if !p.capped || len(p.tree) == 0 {
		return never
	}
	degree := 0
	for _, w := range p.graph.Neighbors(p.tree[0]) {
		if p.status[w] == taken || p.status[w] == spare || p.isLive(w) {
			degree++
		}
	}
	return degree
}

// capAt lowers the cap for a passed vertex: the trees in which it equals the root were its own.
func (p *position) capAt(v, degreeCap int) int {
	if p.wasPassed[v] {
		return degreeCap - 1
	}
	return degreeCap
}
