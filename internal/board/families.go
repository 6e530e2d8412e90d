package board

import (
	"fmt"

	"flis/core/graph"
	"flis/internal/geom"
	"flis/internal/known"
	"flis/internal/lattice"
	"flis/internal/layout"
	"flis/internal/limits"
)

var families = []Kind{
	{"grid", "AxB[xC]", "grid:8x8", "Grid in two or three dimensions", grid},
	{"complete", "N", "complete:7", "Complete graph",
		sized(1, func(n float64) (float64, float64) { return n, n * (n - 1) / 2 }, complete)},
	{"cycle", "N", "cycle:10", "Cycle", sized(3, sparse(0), cycle)},
	{"wheel", "N", "wheel:10", "Cycle of N vertices around a hub", sized(3, sparse(1), wheel)},
	{"bipartite", "PxQ", "bipartite:7x5", "Complete bipartite graph", bipartite},
	{"hypercube", "D", "hypercube:4", "Hypercube of D dimensions",
		sized(0, func(d float64) (float64, float64) { return powerOfTwo(d), d * powerOfTwo(d-1) }, hypercube)},
	{"path", "N", "path:8", "Path of N vertices", sized(1, sparse(0), path)},
	{"star", "N", "star:8", "Hub with N leaves", sized(1, sparse(1), star)},
	{"binary-tree", "H", "binary-tree:4", "Full binary tree of height H",
		sized(0, func(h float64) (float64, float64) { return powerOfTwo(h+1) - 1, 0 }, binaryTree)},
	{"tree", "N[,SEED]", "tree:30,1", "Random tree", randomTree},
	{"random", "N,P[,SEED]", "random:20,0.2,1", "Random graph with edge probability P", randomGraph},
	{"g6", "GRAPH6", "g6:IheA@GUAo", "Any graph, in graph6", graph6},
}

// sparse counts a family of n+extra vertices, which meets the limit on vertices long before that on edges.
func sparse(extra float64) func(n float64) (float64, float64) {
	return func(n float64) (float64, float64) { return n + extra, 0 }
}

type edgeList [][2]int

func (e *edgeList) add(u, v int) { *e = append(*e, [2]int{u, v}) }

// addRing joins each of the n vertices from first on to the one a stride further round.
func (e *edgeList) addRing(first, n, stride int) {
	for i := range n {
		e.add(first+i, first+(i+stride)%n)
	}
}

func (e edgeList) graph(order int) *graph.Graph { return must(graph.New(order, e)) }

func (b *Board) knowing(values *known.Values) *Board {
	b.Known = values
	return b
}

func onCircle(n int) func() []geom.Point {
	return func() []geom.Point { return layout.Circle(n, 1, 0) }
}

func aroundHub(n int) func() []geom.Point {
	return func() []geom.Point { return append([]geom.Point{{}}, layout.Circle(n, 1, 0)...) }
}

func unaided(title string, g *graph.Graph) *Board {
	return ofGraph(title, g, func() []geom.Point { return layout.Auto(g) })
}

func complete(n int) *Board {
	var edges edgeList
	for v := range n {
		for u := range v {
			edges.add(u, v)
		}
	}
	return ofGraph(fmt.Sprintf("Complete graph K%d", n), edges.graph(n), onCircle(n)).knowing(known.Complete(n))
}

func cycle(n int) *Board {
	var edges edgeList
	edges.addRing(0, n, 1)
	return ofGraph(fmt.Sprintf("Cycle C%d", n), edges.graph(n), onCircle(n)).knowing(known.Cycle(n))
}

func spokes(n int) (edges edgeList) {
	for v := range n {
		edges.add(0, v+1)
	}
	return edges
}

func wheel(n int) *Board {
	edges := spokes(n)
	edges.addRing(1, n, 1)
	return ofGraph(fmt.Sprintf("Wheel W%d", n), edges.graph(n+1), aroundHub(n)).knowing(known.Wheel(n))
}

func star(n int) *Board {
	return ofGraph(fmt.Sprintf("Star K1,%d", n), spokes(n).graph(n+1), aroundHub(n)).knowing(known.Bipartite(1, n))
}

func path(n int) *Board {
	var edges edgeList
	for v := 1; v < n; v++ {
		edges.add(v-1, v)
	}
	return ofGraph(fmt.Sprintf("Path P%d", n), edges.graph(n), func() []geom.Point { return layout.Snake(n) })
}

func binaryTree(height int) *Board {
	var edges edgeList
	order := 2<<height - 1
	for v := 1; v < order; v++ {
		edges.add((v-1)/2, v)
	}
	g := edges.graph(order)
	return ofGraph(fmt.Sprintf("Binary tree of height %d", height), g, func() []geom.Point { return layout.Tidy(g, 0) })
}

func hypercube(d int) *Board {
	var edges edgeList
	for v := range 1 << d {
		for bit := range d {
			if v>>bit&1 == 0 {
				edges.add(v, v|1<<bit)
			}
		}
	}
	draw := func() []geom.Point { return layout.Hypercube(d) }
	return ofGraph(fmt.Sprintf("Hypercube Q%d", d), edges.graph(1<<d), draw).knowing(known.Hypercube(d))
}

func bipartite(parameters string) (*Board, error) {
	parts, err := sides(parameters, 2, 2)
	if err != nil {
		return nil, err
	}
	p, q := parts[0], parts[1]
	if err := limits.Check(float64(p)+float64(q), float64(p)*float64(q)); err != nil {
		return nil, err
	}
	var edges edgeList
	for u := range p {
		for v := range q {
			edges.add(u, p+v)
		}
	}
	draw := func() []geom.Point { return layout.TwoRows(p, q) }
	return ofGraph(fmt.Sprintf("Bipartite graph K%d,%d", p, q), edges.graph(p+q), draw).knowing(known.Bipartite(p, q)), nil
}

func grid(parameters string) (*Board, error) {
	lengths, err := sides(parameters, 2, 3)
	if err != nil {
		return nil, err
	}
	l, layers, title := lattice.Square, 1, fmt.Sprintf("%d×%d", lengths[0], lengths[1])
	if len(lengths) == 3 {
		l, layers, title = lattice.Cubic, lengths[2], fmt.Sprintf("%s×%d", title, lengths[2])
	}
	if err := limits.Check(float64(lengths[0])*float64(lengths[1])*float64(layers), 0); err != nil {
		return nil, err
	}
	var cells []Vertex
	for z := range layers {
		for y := range lengths[1] {
			for x := range lengths[0] {
				cells = append(cells, Vertex{X: x, Y: y, Z: z})
			}
		}
	}
	b := OfCells(l, cells)
	b.Title = title + " grid"
	return b, nil
}

func graph6(text string) (*Board, error) {
	g, err := graph.ParseGraph6(text)
	if err != nil {
		return nil, err
	}
	return unaided("Your graph", g), nil
}
