package board

import (
	"slices"

	"flis/core/graph"
	"flis/internal/geom"
	"flis/internal/layout"
)

type namedGraph struct {
	name, title string
	// build returns no drawing where the general layout does best.
	build func() (*graph.Graph, []geom.Point)
}

var namedGraphs = []namedGraph{
	{"petersen", "Petersen graph", generalizedPetersen(5, 2, 0.5)},
	{"heawood", "Heawood graph", lcf(14, 5, -5)},
	{"mobius-kantor", "Möbius–Kantor graph", generalizedPetersen(8, 3, 0.58)},
	{"pappus", "Pappus graph", lcf(18, 5, 7, -7, 7, -7, -5)},
	{"desargues", "Desargues graph", generalizedPetersen(10, 3, 0.62)},
	{"tutte-coxeter", "Tutte–Coxeter graph", lcf(30, -13, -9, 7, -7, 9, 13)},
	{"dodecahedron", "Dodecahedron", dodecahedron},
	{"grotzsch", "Grötzsch graph", grotzsch},
	{"hoffman-singleton", "Hoffman–Singleton graph", hoffmanSingleton},
	{"karate", "Zachary’s karate club", karate},
}

func (n namedGraph) board() *Board {
	g, drawing := n.build()
	if drawing == nil {
		return unaided(n.title, g)
	}
	return ofGraph(n.title, g, func() []geom.Point { return drawing })
}

// generalizedPetersen is a polygon joined by spokes to a star polygon within it.
func generalizedPetersen(n, stride int, innerRadius float64) func() (*graph.Graph, []geom.Point) {
	return func() (*graph.Graph, []geom.Point) {
		var edges edgeList
		edges.addRing(0, n, 1)
		edges.addRing(n, n, stride)
		for i := range n {
			edges.add(i, n+i)
		}
		return edges.graph(2 * n), append(layout.Circle(n, 1, 0), layout.Circle(n, innerRadius, 0)...)
	}
}

// lcf is a cycle with chords whose lengths repeat, in Lederberg–Coxeter–Frucht notation.
func lcf(n int, chords ...int) func() (*graph.Graph, []geom.Point) {
	return func() (*graph.Graph, []geom.Point) {
		var edges edgeList
		edges.addRing(0, n, 1)
		for i := range n {
			edges.add(i, (i+chords[i%len(chords)]+n)%n)
		}
		return edges.graph(n), layout.Circle(n, 1, 0.5)
	}
}

// dodecahedron is drawn as its Schlegel diagram: four rings of five.
func dodecahedron() (*graph.Graph, []geom.Point) {
	var edges edgeList
	edges.addRing(0, 5, 1)
	edges.addRing(15, 5, 1)
	for i := range 5 {
		edges.add(i, 5+i)
		edges.add(5+i, 10+i)
		edges.add(5+(i+1)%5, 10+i)
		edges.add(10+i, 15+i)
	}
	return edges.graph(20), slices.Concat(
		layout.Circle(5, 1, 0), layout.Circle(5, 0.66, 0), layout.Circle(5, 0.52, 0.5), layout.Circle(5, 0.25, 0.5))
}

// grotzsch is the Mycielskian of a pentagon.
func grotzsch() (*graph.Graph, []geom.Point) {
	var edges edgeList
	edges.addRing(0, 5, 1)
	for i := range 5 {
		edges.add(5+i, (i+1)%5)
		edges.add(5+i, (i+4)%5)
		edges.add(5+i, 10)
	}
	return edges.graph(11), slices.Concat(layout.Circle(5, 1, 0), layout.Circle(5, 0.5, 0), []geom.Point{{}})
}

// hoffmanSingleton is Robertson's construction, from five pentagons and five pentagrams.
func hoffmanSingleton() (*graph.Graph, []geom.Point) {
	var edges edgeList
	drawing := make([]geom.Point, 50)
	for h := range 5 {
		edges.addRing(5*h, 5, 1)
		edges.addRing(25+5*h, 5, 2)
		for j := range 5 {
			drawing[5*h+j] = geom.Polar(1, float64(h)/5).Add(geom.Polar(0.19, float64(h+j)/5))
			drawing[25+5*h+j] = geom.Polar(1, float64(h)/5+0.1).Add(geom.Polar(0.19, float64(h+j)/5+0.1))
			for i := range 5 {
				edges.add(5*h+j, 25+5*i+(h*i+j)%5)
			}
		}
	}
	return edges.graph(50), drawing
}

// karate is W. W. Zachary's data, from "An information flow model for conflict and fission in small groups" (1977).
func karate() (*graph.Graph, []geom.Point) {
	return must(graph.ParseGraph6("a~aC^a_GCWO?c?{??????@_B?????E??????o?????????????????@_???@???KG???????Ca@???C???EO__qkF?K[zNw")), nil
}
