package wire

import "math/bits"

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
