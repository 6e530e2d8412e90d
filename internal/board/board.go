// Package board turns a name such as "hex", "petersen" or "grid:8x8" into
// something to play on: a graph or a lattice, its drawing and its known values.
package board

import (
	"sync"

	"flis/core/graph"
	"flis/internal/geom"
	"flis/internal/known"
	"flis/internal/lattice"
	"flis/internal/layout"
)

// Vertex is a lattice cell. On a board without a lattice, X is the vertex's number.
type Vertex = lattice.Cell

// Board is an unbounded lattice, a finite set of a lattice's cells, or a plain graph.
type Board struct {
	// Spec is the text from which Parse makes this board.
	Spec  string
	Title string
	// Lattice is nil for a plain graph.
	Lattice *lattice.Lattice
	// Graph is nil for an unbounded lattice.
	Graph *graph.Graph
	// Known is nil where no leaf function is published.
	Known *known.Values

	vertices []Vertex
	numbers  map[Vertex]int
	// drawing is computed on first use, which the command line never makes.
	drawing func() []geom.Point
}

// OfCells returns the finite board that some distinct cells of a lattice induce.
func OfCells(l *lattice.Lattice, cells []Vertex) *Board {
	b := &Board{Lattice: l}
	b.setVertices(cells)
	names := make([]string, len(cells))
	var edges [][2]int
	for v, c := range cells {
		names[v] = l.CellName(c)
		for _, step := range l.Steps(c) {
			if w, inside := b.numbers[c.Add(step)]; inside && v < w {
				edges = append(edges, [2]int{v, w})
			}
		}
	}
	b.Graph = must(must(graph.New(len(cells), edges)).WithNames(names))
	return b
}

func ofGraph(title string, g *graph.Graph, draw func() []geom.Point) *Board {
	b := &Board{Title: title, Graph: g}
	b.drawing = sync.OnceValue(func() []geom.Point { return layout.Normalize(draw()) })
	vertices := make([]Vertex, g.Order())
	for v := range vertices {
		vertices[v].X = v
	}
	b.setVertices(vertices)
	return b
}

func (b *Board) setVertices(vertices []Vertex) {
	b.vertices, b.numbers = vertices, make(map[Vertex]int, len(vertices))
	for number, v := range vertices {
		b.numbers[v] = number
	}
}

// must is for graphs that this package builds itself, and that are valid by construction.
func must(g *graph.Graph, err error) *graph.Graph {
	if err != nil {
		panic(err)
	}
	return g
}

// Unbounded reports whether the board is a whole lattice.
func (b *Board) Unbounded() bool { return b.Graph == nil }

// Layered reports whether the board has three dimensions.
func (b *Board) Layered() bool { return b.Lattice != nil && b.Lattice.Dimensions == 3 }

// Vertices lists a finite board's vertices, as its Graph numbers them. The caller must not change the slice.
func (b *Board) Vertices() []Vertex { return b.vertices }

// Pick returns the vertices of a finite board that have the given numbers.
func (b *Board) Pick(numbers []int) []Vertex {
	picked := make([]Vertex, len(numbers))
	for i, number := range numbers {
		picked[i] = b.vertices[number]
	}
	return picked
}

// Has reports whether v is on the board.
func (b *Board) Has(v Vertex) bool {
	if b.Unbounded() {
		return v.InReach()
	}
	_, found := b.numbers[v]
	return found
}

// AppendNeighbors appends the vertices adjacent to v.
func (b *Board) AppendNeighbors(list []Vertex, v Vertex) []Vertex {
	if b.Unbounded() {
		return b.Lattice.AppendNeighbors(list, v)
	}
	for _, w := range b.Graph.Neighbors(b.numbers[v]) {
		list = append(list, b.vertices[w])
	}
	return list
}

// Name returns the name of v, as in links.
func (b *Board) Name(v Vertex) string {
	if b.Lattice != nil {
		return b.Lattice.CellName(v)
	}
	return b.Graph.Name(v.X)
}

// Names returns the names of some vertices.
func (b *Board) Names(vertices []Vertex) []string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = b.Name(v)
	}
	return names
}

// Numbers is the inverse of Pick.
func (b *Board) Numbers(vertices []Vertex) []int {
	numbers := make([]int, len(vertices))
	for i, v := range vertices {
		numbers[i] = b.numbers[v]
	}
	return numbers
}

// Vertex is the inverse of Name.
func (b *Board) Vertex(name string) (v Vertex, ok bool) {
	if b.Lattice != nil {
		v, ok = b.Lattice.ParseCell(name)
		return v, ok && b.Has(v)
	}
	v.X, ok = b.Graph.Vertex(name)
	return v, ok
}

// Position returns where v is drawn. Close vertices are about one unit apart.
func (b *Board) Position(v Vertex) geom.Point {
	if b.Lattice != nil {
		return b.Lattice.Center(v)
	}
	return b.drawing()[v.X]
}

// Noun is what to call one vertex, or several, in a sentence.
func (b *Board) Noun(count int) string {
	nouns := [2]string{"vertex", "vertices"}
	if b.Layered() {
		nouns = [2]string{"cube", "cubes"}
	} else if b.Lattice != nil {
		nouns = [2]string{"cell", "cells"}
	}
	if count == 1 {
		return nouns[0]
	}
	return nouns[1]
}
