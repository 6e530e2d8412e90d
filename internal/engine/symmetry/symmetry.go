// Package symmetry finds the orbit of a vertex under the automorphisms of a coloured graph.
//
// The method is individualisation and refinement (McKay). To carry v to w, give each a cell of its
// own in two copies of an equitable partition, refine both, and guess the rest of the map; if the
// guess fails, isolate a further pair. No group is ever listed or even generated in full: one
// automorphism for each new part of the orbit is enough.
//
// Every map is checked edge by edge before it is used. When the budget runs out, the result is
// therefore still a part of the true orbit, which is all that a search needs to stay exact.
package symmetry

import (
	"slices"

	"flis/core/graph"
)

// Absent is the colour of a vertex that is left out of the graph.
const Absent = -1

// maxDepth bounds the pairs isolated at once, and with them the call stack and the memory.
const maxDepth = 24

// Finder finds orbits in one graph. It is not safe for concurrent use.
type Finder struct {
	// Work counts the elementary steps taken so far. It is the same on every platform.
	Work int

	graph  *graph.Graph
	limit  int // the Work at which the present call gives up
	levels []*partition

	queue, counted, cells []int32
	count, gathered       []int32
	queued, inOrbit       []bool
	image                 []int32
	marked                []bool
}

// NewFinder returns a finder for g.
func NewFinder(g *graph.Graph) *Finder {
	n := g.Order()
	return &Finder{
		graph: g, count: make([]int32, n), gathered: make([]int32, n), image: make([]int32, n),
		queued: make([]bool, n), inOrbit: make([]bool, n), marked: make([]bool, n),
	}
}

// Orbit returns the orbit of v under the automorphisms that keep the colours, or the part of it
// found within about budget steps. The colours are by vertex: Absent, or any number from 0 up.
func (f *Finder) Orbit(colours []int, v, budget int) *Orbit {
	f.limit = f.Work + budget
	orbit := &Orbit{}
	f.admit(orbit, v, arrival{})
	base, left, right := f.level(0), f.level(1), f.level(2)
	f.colour(base, colours)
	orbit.Rigid = !slices.ContainsFunc(base.order, func(w int32) bool { return len(base.members(base.cell[w])) > 1 })

	var generators []automorphism
	isolated := false
	for _, w := range base.members(base.cell[v]) {
		if f.inOrbit[w] || f.Work > f.limit {
			continue
		}
		if f.areTwins(base, v, int(w)) {
			f.admit(orbit, int(w), arrival{0, automorphism{v: int(w), int(w): v}})
			continue
		}
		if !isolated {
			f.isolate(left, base, int32(v))
			isolated = true
		}
		f.isolate(right, base, w)
		if a := f.match(1); a != nil {
			generators = append(generators, a)
			f.spread(orbit, generators)
		}
	}
	for _, w := range orbit.Members {
		f.inOrbit[w] = false
	}
	return orbit
}

// areTwins reports whether exchanging two vertices of one cell is an automorphism.
// Twins make the largest groups, and this test spares them a refinement each.
func (f *Finder) areTwins(p *partition, v, w int) bool {
	if len(f.graph.Neighbors(w)) < len(f.graph.Neighbors(v)) {
		v, w = w, v
	}
	// An equitable partition gives them equal degrees, so one inclusion is enough.
	others := f.graph.Neighbors(w)
	for _, x := range f.graph.Neighbors(v) {
		f.Work++
		if x == w || p.cell[x] == Absent {
			continue
		}
		for len(others) > 0 && others[0] < x {
			others = others[1:]
		}
		if len(others) == 0 || others[0] != x {
			return false
		}
	}
	return true
}

// match looks for an automorphism that carries the left partition of a depth to its right one.
func (f *Finder) match(depth int) automorphism {
	left, right := f.level(2*depth-1), f.level(2*depth)
	if left.trace != right.trace {
		return nil
	}
	doubt, alike := f.guess(left, right)
	if !alike {
		return nil
	}
	if a := f.verify(left); a != nil || doubt == Absent || depth == maxDepth {
		return a
	}
	f.isolate(f.level(2*depth+1), left, doubt)
	for _, w := range right.members(left.cell[doubt]) {
		if f.Work > f.limit {
			break
		}
		f.isolate(f.level(2*depth+2), right, w)
		if a := f.match(depth + 1); a != nil {
			return a
		}
	}
	return nil
}

// guess fills f.image with a bijection from cell to cell that moves as few vertices as it can, so
// that symmetries elsewhere in the graph cost no search. It returns a vertex whose image was a
// matter of choice, or Absent, and whether the partitions have the same cells at all.
func (f *Finder) guess(left, right *partition) (doubt int32, alike bool) {
	f.Work += 2 * len(left.order)
	doubt = Absent
	for cell := int32(0); int(cell) < len(left.order); cell = left.end[cell] {
		if left.end[cell] != right.end[cell] {
			return Absent, false
		}
		images := right.members(cell)
		for _, v := range left.members(cell) {
			if right.cell[v] == cell {
				f.image[v] = v
				continue
			}
			next := slices.IndexFunc(images, func(w int32) bool { return left.cell[w] != cell })
			f.image[v], images = images[next], images[next+1:]
			if doubt == Absent && len(left.members(cell)) > 1 {
				doubt = v
			}
		}
	}
	return doubt, true
}

// verify returns f.image if it takes every edge to an edge, and nil otherwise.
func (f *Finder) verify(p *partition) automorphism {
	moved := 0
	for _, v := range p.order {
		if f.image[v] != v {
			if !f.keepsEdgesAt(p, v) {
				return nil
			}
			moved++
		}
	}
	a := make(automorphism, moved)
	for _, v := range p.order {
		if f.image[v] != v {
			a[int(v)] = int(f.image[v])
		}
	}
	f.Work += 8 * moved
	return a
}

func (f *Finder) keepsEdgesAt(p *partition, v int32) bool {
	targets := f.graph.Neighbors(int(f.image[v]))
	f.Work += 2 * len(targets)
	for _, w := range targets {
		f.marked[w] = true
	}
	lost := slices.ContainsFunc(f.graph.Neighbors(int(v)), func(w int) bool {
		return p.cell[w] != Absent && !f.marked[f.image[w]]
	})
	for _, w := range targets {
		f.marked[w] = false
	}
	return !lost
}
