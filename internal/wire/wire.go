// Package wire holds the messages between the page and its web workers. They travel as JSON.
package wire

import (
	"math/bits"

	"flis/internal/board"
)

// Job is a worker's first message: what to solve.
type Job struct {
	Board string `json:"board"`
	// Region, on an unbounded lattice, is the cells to solve, in the order that numbers them.
	Region []board.Vertex `json:"region,omitempty"`
}

// Arena returns the finite board of a job.
func (j Job) Arena() (*board.Board, error) {
	b, err := board.Parse(j.Board)
	if err == nil && b.Unbounded() {
		b = board.OfCells(b.Lattice, j.Region)
	}
	return b, err
}

// News is what a worker has learned since its last message.
type News struct {
	Trees []Tree `json:"trees,omitempty"`
	// Upper is a proved bound for every size.
	Upper  []int  `json:"upper,omitempty"`
	Engine string `json:"engine,omitempty"`
	// Finished marks the last message of a job.
	Finished bool   `json:"finished,omitempty"`
	Error    string `json:"error,omitempty"`
}

// Tree is an induced tree.
type Tree struct {
	Size   int `json:"size"`
	Leaves int `json:"leaves"`
	// Bits has a bit set for each vertex.
	Bits []byte `json:"bits"`
}

// Pack returns the tree on the given vertices.
func Pack(vertices []int, leaves int) Tree {
	t := Tree{Size: len(vertices), Leaves: leaves}
	for _, v := range vertices {
		for len(t.Bits) <= v/8 {
			t.Bits = append(t.Bits, 0)
		}
		t.Bits[v/8] |= 1 << (v % 8)
	}
	return t
}

// Vertices returns the tree's vertices in increasing order.
func (t Tree) Vertices() []int {
	vertices := []int{}
	for i, b := range t.Bits {
		for ; b != 0; b &= b - 1 {
			vertices = append(vertices, 8*i+bits.TrailingZeros8(b))
		}
	}
	return vertices
}
