// Package decomp finds tree decompositions on which the width engine runs quickly.
//
// A decomposition is held as an elimination forest: a rooted forest on the graph's vertices in
// which every edge of the graph joins a vertex to one of its ancestors. The bag of a vertex is the
// set of ancestors adjacent to its subtree, and separates that subtree from the rest. A sweep is
// the case in which the forest is a path, so one search covers path and tree decompositions.
//
// Nothing here affects the engine's answers, only its running time.
package decomp

import (
	"slices"

	"flis/core/graph"
)

// MaxBag is the most vertices in a bag.
const MaxBag = 29

const noParent = -1

// member is a vertex of a bag, with its number of neighbours in the subtree below.
type member struct{ vertex, inside int32 }

type node struct {
	parent   int32
	size     int32 // vertices in the subtree
	children []int32
	bag      []member
	estimate
}

// Forest is an elimination forest.
type Forest struct {
	graph *graph.Graph
	nodes []node
	// place[v] is 1 + the position of v in the bag being worked on. It is all zero between uses.
	place []int32
	// work counts the elementary steps spent on this forest, as a clock that every machine agrees on.
	work int
}

// FromOrder returns the forest that eliminates the vertices in the given order, or nil if a bag overflows.
func FromOrder(g *graph.Graph, order []int32) *Forest {
	f := &Forest{graph: g, nodes: make([]node, len(order)), place: make([]int32, len(order))}
	rank := make([]int, len(order))
	for i, v := range order {
		rank[v] = i
	}
	var later []int32
	var bag []member
	for _, v := range order {
		later = later[:0]
		for _, w := range g.Neighbors(int(v)) {
			if rank[w] > rank[v] {
				later = append(later, int32(w))
			}
		}
		n := &f.nodes[v]
		if bag, n.size = f.gather(bag[:0], v, later, n.children); len(bag) > MaxBag {
			return nil
		}
		n.bag, n.parent = slices.Clone(bag), noParent
		n.estimate = f.estimate(n.bag, n.size, n.children)
		for _, m := range bag {
			if n.parent == noParent || rank[m.vertex] < rank[n.parent] {
				n.parent = m.vertex
			}
		}
		if n.parent != noParent {
			f.nodes[n.parent].children = append(f.nodes[n.parent].children, v)
		}
	}
	return f
}

// gather fills the empty bag for v, given its neighbours among its ancestors and its children.
func (f *Forest) gather(bag []member, v int32, above, children []int32) (_ []member, size int32) {
	for _, w := range above {
		bag = append(bag, member{w, 1})
		f.place[w] = int32(len(bag))
	}
	size = 1
	for _, c := range children {
		size += f.nodes[c].size
		f.work += len(f.nodes[c].bag)
		for _, m := range f.nodes[c].bag {
			if at := f.place[m.vertex]; at > 0 {
				bag[at-1].inside += m.inside
			} else if m.vertex != v {
				bag = append(bag, m)
				f.place[m.vertex] = int32(len(bag))
			}
		}
	}
	f.unmark(bag)
	return bag, size
}

func (f *Forest) mark(bag []member) {
	for i, m := range bag {
		f.place[m.vertex] = int32(i + 1)
	}
}

func (f *Forest) unmark(bag []member) {
	for _, m := range bag {
		f.place[m.vertex] = 0
	}
}

// neighborsIn appends the neighbours of v in the marked bag.
func (f *Forest) neighborsIn(found []int32, bag []member, v int32) []int32 {
	neighbors := f.graph.Neighbors(int(v))
	if len(neighbors) > 8*len(bag) {
		f.work += 8 * len(bag)
		for _, m := range bag {
			if f.graph.HasEdge(int(v), int(m.vertex)) {
				found = append(found, m.vertex)
			}
		}
		return found
	}
	f.work += len(neighbors)
	for _, w := range neighbors {
		if f.place[w] > 0 {
			found = append(found, int32(w))
		}
	}
	return found
}

// order lists children before their parents, so that FromOrder gives this forest back.
func (f *Forest) order() []int32 {
	order := make([]int32, 0, len(f.nodes))
	for _, root := range f.Roots() {
		order = append(order, int32(root))
	}
	for i := 0; i < len(order); i++ {
		order = append(order, f.nodes[order[i]].children...)
	}
	slices.Reverse(order)
	return order
}

// Roots returns the root of each tree: one for each component of the graph.
func (f *Forest) Roots() []int {
	var roots []int
	for v := range f.nodes {
		if f.nodes[v].parent == noParent {
			roots = append(roots, v)
		}
	}
	return roots
}

// Children returns the children of v.
func (f *Forest) Children(v int) []int {
	children := make([]int, len(f.nodes[v].children))
	for i, c := range f.nodes[v].children {
		children[i] = int(c)
	}
	return children
}

// Bag returns the ancestors of v that have a neighbour in its subtree.
func (f *Forest) Bag(v int) []int {
	bag := make([]int, len(f.nodes[v].bag))
	for i, m := range f.nodes[v].bag {
		bag[i] = int(m.vertex)
	}
	return bag
}

// Size returns the number of vertices in the subtree of v.
func (f *Forest) Size(v int) int { return int(f.nodes[v].size) }

// Width returns the size of the largest bag.
func (f *Forest) Width() int {
	width := 0
	for v := range f.nodes {
		width = max(width, len(f.nodes[v].bag))
	}
	return width
}

// Seconds estimates the native CPU time of the dynamic programme on this forest.
func (f *Forest) Seconds() float64 {
	total := 0.0
	for v := range f.nodes {
		total += f.nodes[v].seconds
	}
	return total
}

// States estimates the size of the largest table.
func (f *Forest) States() float64 {
	states := 0.0
	for v := range f.nodes {
		states = max(states, f.nodes[v].states)
	}
	return states
}
