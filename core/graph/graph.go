// Package graph holds finite simple graphs with named vertices.
package graph

import (
	"fmt"
	"slices"
	"strconv"
)

// Graph is an immutable, undirected graph without loops or repeated edges.
// Its vertices are the numbers 0 to Order()-1.
type Graph struct {
	neighbors [][]int
	edgeCount int
	names     []string       // nil when the vertices go by their numbers
	byName    map[string]int // nil with names
}

// New returns the graph with the given number of vertices and edges.
// A repeated edge counts once. A self-loop or an unknown vertex is an error.
func New(order int, edges [][2]int) (*Graph, error) {
	if order < 0 {
		return nil, fmt.Errorf("a graph cannot have %d vertices", order)
	}
	for _, e := range edges {
		if min(e[0], e[1]) < 0 || max(e[0], e[1]) >= order {
			return nil, fmt.Errorf("edge %d-%d does not fit a graph of %d vertices", e[0], e[1], order)
		}
		if e[0] == e[1] {
			return nil, fmt.Errorf("edge %d-%d is a self-loop", e[0], e[1])
		}
	}
	return build(order, edges), nil
}

func build(order int, edges [][2]int) *Graph {
	degree := make([]int, order)
	for _, e := range edges {
		degree[e[0]]++
		degree[e[1]]++
	}
	g := &Graph{neighbors: make([][]int, order)}
	pool := make([]int, 2*len(edges))
	for v, d := range degree {
		g.neighbors[v], pool = pool[:0:d], pool[d:]
	}
	for _, e := range edges {
		g.neighbors[e[0]] = append(g.neighbors[e[0]], e[1])
		g.neighbors[e[1]] = append(g.neighbors[e[1]], e[0])
	}
	ends := 0
	for v, list := range g.neighbors {
		slices.Sort(list)
		g.neighbors[v] = slices.Clip(slices.Compact(list))
		ends += len(g.neighbors[v])
	}
	g.edgeCount = ends / 2
	return g
}

// WithNames returns the same graph with one distinct name a vertex.
func (g *Graph) WithNames(names []string) (*Graph, error) {
	if len(names) != g.Order() {
		return nil, fmt.Errorf("%d names for %d vertices", len(names), g.Order())
	}
	named := *g
	named.names = slices.Clone(names)
	named.byName = make(map[string]int, len(names))
	for v, name := range names {
		if _, taken := named.byName[name]; taken {
			return nil, fmt.Errorf("two vertices are named %q", name)
		}
		named.byName[name] = v
	}
	return &named, nil
}

// Order returns the number of vertices.
func (g *Graph) Order() int { return len(g.neighbors) }

// EdgeCount returns the number of edges.
func (g *Graph) EdgeCount() int { return g.edgeCount }

// Neighbors returns the neighbours of v in increasing order. The caller must not change the slice.
func (g *Graph) Neighbors(v int) []int { return g.neighbors[v] }

// HasEdge reports whether u and v are adjacent.
func (g *Graph) HasEdge(u, v int) bool {
	_, found := slices.BinarySearch(g.neighbors[u], v)
	return found
}

// Edges returns every edge once, the smaller end first, in increasing order.
func (g *Graph) Edges() [][2]int {
	edges := make([][2]int, 0, g.edgeCount)
	for u, list := range g.neighbors {
		for _, v := range list {
			if u < v {
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	return edges
}

// Name returns the name of v, which is its number unless the graph was given names.
func (g *Graph) Name(v int) string {
	if g.names == nil {
		return strconv.Itoa(v)
	}
	return g.names[v]
}

// Vertex returns the vertex with the given name.
func (g *Graph) Vertex(name string) (v int, ok bool) {
	if g.names != nil {
		v, ok = g.byName[name]
		return v, ok
	}
	v, err := strconv.Atoi(name)
	if err != nil || v < 0 || v >= g.Order() || strconv.Itoa(v) != name {
		return 0, false
	}
	return v, true
}

// Induced returns the subgraph on the given distinct vertices, without names.
// Its vertex i is vertices[i].
func (g *Graph) Induced(vertices []int) *Graph {
	index := make(map[int]int, len(vertices))
	for i, v := range vertices {
		index[v] = i
	}
	var edges [][2]int
	for i, v := range vertices {
		for _, w := range g.neighbors[v] {
			if j, inside := index[w]; inside && i < j {
				edges = append(edges, [2]int{i, j})
			}
		}
	}
	return build(len(vertices), edges)
}

// Components returns the connected components, each in breadth-first order from its smallest vertex.
func (g *Graph) Components() [][]int {
	var components [][]int
	seen := make([]bool, g.Order())
	for start := range g.neighbors {
		if seen[start] {
			continue
		}
		seen[start] = true
		component := []int{start}
		for i := 0; i < len(component); i++ {
			for _, w := range g.neighbors[component[i]] {
				if !seen[w] {
					seen[w] = true
					component = append(component, w)
				}
			}
		}
		components = append(components, component)
	}
	return components
}

// IsForest reports whether the graph has no cycle.
func (g *Graph) IsForest() bool {
	return g.edgeCount+len(g.Components()) == g.Order()
}
