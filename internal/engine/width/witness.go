package width

import (
	"math/bits"
	"slices"

	"flis/core/graph"
)

// vertexSet has one bit a vertex.
type vertexSet []uint64

func (set vertexSet) with(vertices []int) vertexSet {
	for _, v := range vertices {
		set[v>>6] |= 1 << (v & 63)
	}
	return set
}

// witnesses returns a function that gives an optimal tree at levels[i], and may be called concurrently.
// It holds the trees or their derivations, whichever is smaller, and no table.
func (r *run) witnesses(levels []int, order int) (func(i int) vertexSet, error) {
	found, err := r.backward(levels, false)
	if err == nil {
		err = found.seal(r.meter)
	}
	if err != nil {
		return nil, err
	}
	words := (order + 63) / 64
	if found.bytes() < footprint[uint64](len(levels)*words) {
		return func(i int) vertexSet {
			s := speller{derivations: found}
			s.first(int32(i + 1))
			return make(vertexSet, words).with(s.vertices)
		}, nil
	}
	trees, err := allocate[uint64](r.meter, len(levels)*words)
	if err != nil {
		return nil, err
	}
	tree := func(i int) vertexSet { return trees[i*words : (i+1)*words] }
	s := speller{derivations: found}
	for i := range levels {
		s.first(int32(i + 1))
		tree(i).with(s.vertices)
		if err := r.spend(s.work()); err != nil {
			return nil, err
		}
	}
	return tree, nil
}

// trimmed returns the first vertices of the tree in breadth-first order, from a required one if there is any.
func (tree vertexSet) trimmed(g *graph.Graph, size int, required []int) []int {
	word := slices.IndexFunc(tree, func(word uint64) bool { return word != 0 })
	root := 64*word + bits.TrailingZeros64(tree[word])
	if len(required) > 0 {
		root = required[0]
	}
	unreached := slices.Clone(tree)
	unreached[root>>6] &^= 1 << (root & 63)
	kept := append(make([]int, 0, size), root)
	for i := 0; len(kept) < size; i++ {
		for _, w := range g.Neighbors(kept[i]) {
			if unreached[w>>6]>>(w&63)&1 != 0 && len(kept) < size {
				unreached[w>>6] &^= 1 << (w & 63)
				kept = append(kept, w)
			}
		}
	}
	slices.Sort(kept)
	return kept
}
