// Package paper is Section 3 of Blondin Massé et al., "Fully leafed induced subtrees"
// (arXiv 1709.09808), under the paper's own names: the configuration, the leaf potential
// (Algorithm 1) and the branch and bound (Algorithm 2). It is the baseline for the other engines.
package paper

import "flis/core/graph"

type color uint8

const (
	blue   color = iota // not yet considered
	yellow              // has exactly one green neighbour, so it may be added
	green               // in the subtree
	red                 // excluded, by choice or because it would close a cycle
)

const noVertex = -1

// operation is an entry of the history: what Undo needs to revert it.
type operation struct {
	vertex       int
	was          color
	added        bool
	borderLength int
}

// configuration is Definition 3.1. The history holds operations in place of colourings,
// which makes AddToSubtree and its Undo O(deg v), and ExcludeVertex and its Undo O(1).
type configuration struct {
	graph   *graph.Graph
	color   []color
	history []operation

	subtree []int // the green vertices, in the order of their adding
	leaves  int
	// greenNeighbors is a green vertex's degree in the subtree.
	greenNeighbors []int
	// cause is the vertex whose adding turned a vertex red, or noVertex if it was excluded.
	cause []int
	// parent is the green neighbour through which a vertex turned yellow.
	parent []int
	// border lists vertices as they turned yellow. Some have changed colour since.
	border []int
}

func newConfiguration(g *graph.Graph) *configuration {
	n := g.Order()
	return &configuration{
		graph:          g,
		color:          make([]color, n),
		greenNeighbors: make([]int, n),
		cause:          make([]int, n),
		parent:         make([]int, n),
	}
}

// VertexToAdd returns a vertex that can safely turn green, or noVertex.
// It takes the oldest yellow vertex, so that bushy trees, which set good records, come first.
func (c *configuration) VertexToAdd() int {
	if len(c.subtree) == 0 {
		for v, color := range c.color {
			if color == blue {
				return v
			}
		}
	}
	for _, v := range c.border {
		if c.color[v] == yellow {
			return v
		}
	}
	return noVertex
}

// AddToSubtree turns v green. It must be yellow, or blue if nothing is green yet.
func (c *configuration) AddToSubtree(v int) {
	c.history = append(c.history, operation{v, c.color[v], true, len(c.border)})
	c.leaves += c.leavesGained(v)
	c.color[v] = green
	c.subtree = append(c.subtree, v)
	for _, w := range c.graph.Neighbors(v) {
		c.greenNeighbors[w]++
		switch c.color[w] {
		case blue:
			c.color[w], c.parent[w] = yellow, v
			c.border = append(c.border, w)
		case yellow:
			c.color[w], c.cause[w] = red, v
		}
	}
}

// leavesGained is the change in the number of leaves when v joins the subtree.
func (c *configuration) leavesGained(v int) int {
	switch {
	case len(c.subtree) == 0:
		return 0
	case len(c.subtree) == 1:
		return 2
	case c.greenNeighbors[c.parent[v]] == 1:
		return 0
	}
	return 1
}

// ExcludeVertex turns the yellow or blue vertex v red.
func (c *configuration) ExcludeVertex(v int) {
	c.history = append(c.history, operation{vertex: v, was: c.color[v]})
	c.color[v], c.cause[v] = red, noVertex
}

// Undo reverts the last AddToSubtree or ExcludeVertex.
func (c *configuration) Undo() {
	last := c.history[len(c.history)-1]
	c.history = c.history[:len(c.history)-1]
	v := last.vertex
	c.color[v] = last.was
	if !last.added {
		return
	}
	for _, w := range c.graph.Neighbors(v) {
		c.greenNeighbors[w]--
		switch {
		case c.color[w] == yellow:
			c.color[w] = blue
		case c.color[w] == red && c.cause[w] == v:
			c.color[w] = yellow
		}
	}
	c.border = c.border[:last.borderLength]
	c.subtree = c.subtree[:len(c.subtree)-1]
	c.leaves -= c.leavesGained(v)
}

func (c *configuration) isInner(v int) bool {
	return c.color[v] == green && c.greenNeighbors[v] >= 2
}
