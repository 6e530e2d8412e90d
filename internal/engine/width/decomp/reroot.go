package decomp

import (
	"math/rand/v2"
	"slices"
)

// rerooted returns an order for the same tree decomposition, rooted at the bag of x.
//
// Rotations are slow to find this: two branches that meet in a costly join become one sweep, but
// only after a whole separator has passed along one of them.
func (f *Forest) rerooted(x int32) []int32 {
	// The vertices on the way up from x are now eliminated downwards, each after the last bag that holds it.
	var path []int32
	onPath := make([]bool, len(f.nodes))
	meet := func(v int32) {
		if !onPath[v] {
			path, onPath[v] = append(path, v), true
		}
	}
	for v := x; v != noParent; v = f.nodes[v].parent {
		meet(v)
		for _, m := range f.nodes[v].bag {
			meet(m.vertex)
		}
	}
	slices.Reverse(path)
	return append(slices.DeleteFunc(f.order(), func(v int32) bool { return onPath[v] }), path...)
}

// randomTip returns a vertex without children.
func (f *Forest) randomTip(random *rand.Rand) int32 {
	v := int32(random.IntN(len(f.nodes)))
	for children := f.nodes[v].children; len(children) > 0; children = f.nodes[v].children {
		v = children[random.IntN(len(children))]
	}
	return v
}
