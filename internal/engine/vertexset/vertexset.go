// Package vertexset packs vertex sets one bit a vertex, so that a
// witness of every size fits in memory even on the largest graphs.
package vertexset

import "math/bits"

// Set is a set of the vertices of one graph.
type Set []uint64

// Of returns the set of the given vertices, in a graph of the given order.
func Of(order int, vertices []int) Set {
	s := make(Set, (order+63)/64)
	for _, v := range vertices {
		s.Toggle(v)
	}
	return s
}

// Toggle adds v if it is absent and removes it otherwise.
func (s Set) Toggle(v int) { s[uint(v)/64] ^= 1 << (uint(v) % 64) }

// Has reports whether v is in the set.
func (s Set) Has(v int) bool { return s[uint(v)/64]>>(uint(v)%64)&1 != 0 }

// Vertices returns the members in increasing order, in a new slice.
func (s Set) Vertices() []int {
	vertices := []int{}
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			vertices = append(vertices, 64*i+bits.TrailingZeros64(word))
		}
	}
	return vertices
}
