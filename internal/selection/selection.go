// Package selection judges a set of chosen vertices: its leaves, its pieces, its loops, and what may join it.
package selection

import (
	"slices"

	"flis/core/graph"
	"flis/internal/board"
)

// Member is a chosen vertex.
type Member struct {
	Vertex board.Vertex
	// Degree is the number of chosen neighbours.
	Degree int
	// Stem is one of those neighbours: for a leaf, the one it hangs from.
	Stem board.Vertex
	// Piece numbers the connected pieces from 0, in the order they were begun.
	Piece int
}

// Prospect is what choosing a vertex would do.
type Prospect uint8

const (
	Apart      Prospect = iota // it would start a new piece
	Extends                    // it would extend or join pieces
	ClosesLoop                 // it touches one piece twice
	Chosen                     // it is chosen already
)

// Selection is the subgraph that some vertices of a board induce. It is immutable.
type Selection struct {
	Members []Member
	// Edges holds indices into Members.
	Edges  [][2]int
	Leaves int
	Pieces int
	// Loops is the number of independent cycles.
	Loops int
	// Loop is one of them, in order: a short one, closed as lately as possible.
	Loop []board.Vertex

	index    map[board.Vertex]int
	prospect map[board.Vertex]Prospect
}

// Of judges distinct vertices of a board, given in the order they were chosen.
func Of(b *board.Board, vertices []board.Vertex) *Selection {
	s := &Selection{Members: make([]Member, len(vertices)), index: make(map[board.Vertex]int, len(vertices))}
	for i, v := range vertices {
		s.index[v] = i
	}
	var neighbors []board.Vertex
	outside := make([][]board.Vertex, len(vertices))
	for i, v := range vertices {
		m := Member{Vertex: v}
		neighbors = b.AppendNeighbors(neighbors[:0], v)
		for _, w := range neighbors {
			j, chosen := s.index[w]
			if !chosen {
				outside[i] = append(outside[i], w)
				continue
			}
			m.Degree, m.Stem = m.Degree+1, w
			if j < i {
				s.Edges = append(s.Edges, [2]int{j, i})
			}
		}
		if m.Degree == 1 {
			s.Leaves++
		}
		s.Members[i] = m
	}
	induced, _ := graph.New(len(vertices), s.Edges) // the edges are valid by construction
	pieces := induced.Components()
	s.markPieces(pieces, outside)
	if s.Loops = len(s.Edges) - len(vertices) + s.Pieces; s.Loops > 0 {
		for _, i := range shortestCycleThrough(induced, lastClosingEdge(len(vertices), s.Edges)) {
			s.Loop = append(s.Loop, vertices[i])
		}
	}
	return s
}

func (s *Selection) markPieces(pieces [][]int, outside [][]board.Vertex) {
	s.Pieces = len(pieces)
	s.prospect = make(map[board.Vertex]Prospect, 2*len(s.Members))
	lastTouched := make(map[board.Vertex]int, len(s.Members))
	for piece, members := range pieces {
		for _, i := range members {
			s.Members[i].Piece = piece
			s.prospect[s.Members[i].Vertex] = Chosen
			for _, w := range outside[i] {
				if last, touched := lastTouched[w]; !touched {
					s.prospect[w] = Extends
				} else if last == piece {
					s.prospect[w] = ClosesLoop
				}
				lastTouched[w] = piece
			}
		}
	}
}

// IsTree reports whether the selection is connected and has no loop. As in the paper, the empty one counts.
func (s *Selection) IsTree() bool { return s.Pieces <= 1 && s.Loops == 0 }

// Size is the number of chosen vertices.
func (s *Selection) Size() int { return len(s.Members) }

// Has reports whether v is chosen.
func (s *Selection) Has(v board.Vertex) bool {
	_, chosen := s.index[v]
	return chosen
}

// Member returns the chosen vertex v.
func (s *Selection) Member(v board.Vertex) (m Member, chosen bool) {
	i, chosen := s.index[v]
	if !chosen {
		return Member{}, false
	}
	return s.Members[i], true
}

// Prospect tells what choosing v would do.
func (s *Selection) Prospect(v board.Vertex) Prospect { return s.prospect[v] }

// lastClosingEdge returns the last edge whose ends the earlier ones had joined already.
func lastClosingEdge(order int, edges [][2]int) (closing [2]int) {
	parent := make([]int, order)
	for v := range parent {
		parent[v] = v
	}
	find := func(v int) int {
		for ; parent[v] != v; v = parent[v] {
			parent[v] = parent[parent[v]]
		}
		return v
	}
	for _, e := range edges {
		if a, b := find(e[0]), find(e[1]); a == b {
			closing = e
		} else {
			parent[b] = a
		}
	}
	return closing
}

func shortestCycleThrough(g *graph.Graph, edge [2]int) []int {
	start, goal := edge[0], edge[1]
	previous := slices.Repeat([]int{-1}, g.Order())
	previous[start] = start
	for queue := []int{start}; previous[goal] < 0; queue = queue[1:] {
		v := queue[0]
		for _, w := range g.Neighbors(v) {
			if previous[w] < 0 && (v != start || w != goal) {
				previous[w] = v
				queue = append(queue, w)
			}
		}
	}
	cycle := []int{goal}
	for v := goal; v != start; v = previous[v] {
		cycle = append(cycle, previous[v])
	}
	return cycle
}
