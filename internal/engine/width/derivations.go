package width

import (
	"math/big"
	"math/bits"
	"slices"
)

// nothing is the node of the empty set of vertices.
const nothing int32 = 0

// way makes a set of one node from a set of another and something added:
// a set of a third node, or the vertex ^added if that is negative.
type way struct{ node, rest, added int32 }

// derivations is a grammar for the optimal trees. Each node stands for a family of vertex sets, and
// each set comes from exactly one way. The ways of a node are consecutive, and come before those of the nodes they use.
type derivations struct {
	nodes int32
	ways  []way
}

// speller writes out the sets of a node, one after another.
type speller struct {
	*derivations
	meter *meter
	// firstWay is the position of each node's first way.
	firstWay []int32
	// chosen lists the ways that spell the current set, in the order in which they are met.
	chosen   []int32
	stack    []int32
	vertices []int
}

func (d *derivations) speller(m *meter) (*speller, error) {
	firstWay, err := allocate[int32](m, int(d.nodes))
	if err != nil {
		return nil, err
	}
	for i, w := range slices.Backward(d.ways) {
		firstWay[w.node] = int32(i)
		if err := m.spend(2); err != nil {
			return nil, err
		}
	}
	return &speller{derivations: d, meter: m, firstWay: firstWay}, nil
}

// first spells the first set of a node into vertices.
func (s *speller) first(node int32) error {
	s.chosen = s.chosen[:0]
	return s.spell(node)
}

// next spells the following set, like an odometer: the last choice that can move on does, and those after it start afresh.
func (s *speller) next(node int32) (found bool, err error) {
	for i, at := range slices.Backward(s.chosen) {
		if int(at)+1 < len(s.ways) && s.ways[at+1].node == s.ways[at].node {
			s.chosen = append(s.chosen[:i], at+1)
			return true, s.spell(node)
		}
	}
	return false, nil
}

// spell follows the chosen ways, and first ways once those run out.
func (s *speller) spell(node int32) error {
	s.vertices, s.stack = s.vertices[:0], append(s.stack[:0], node)
	for i := 0; len(s.stack) > 0; {
		node, s.stack = s.stack[len(s.stack)-1], s.stack[:len(s.stack)-1]
		for ; node != nothing; i++ {
			if i == len(s.chosen) {
				s.chosen = append(s.chosen, s.firstWay[node])
			}
			w := s.ways[s.chosen[i]]
			if node = w.rest; w.added < 0 {
				s.vertices = append(s.vertices, int(^w.added))
			} else {
				s.stack = append(s.stack, w.added)
			}
		}
	}
	return s.meter.spend(20 * len(s.chosen))
}

// tally holds the number of sets of each node. Most fit a word. The others are marked by the top
// bit, and the rest of their word is a position in large.
type tally struct {
	meter *meter
	words []uint64
	large []*big.Int
}

const isLarge = 1 << 63

// count returns the number of sets of each node from 1 to last.
func (d *derivations) count(last int, m *meter) ([]*big.Int, error) {
	words, err := allocate[uint64](m, int(d.nodes))
	if err != nil {
		return nil, err
	}
	t := tally{meter: m, words: words}
	words[nothing] = 1
	var sum, product, left, right big.Int
	var small uint64
	for i, w := range slices.Backward(d.ways) {
		rest, added := words[w.rest], words[max(w.added, nothing)]
		work := 10
		if high, low := bits.Mul64(rest, added); high == 0 && (rest|added|low|(small+low)) < isLarge {
			small += low
		} else {
			sum.Add(&sum, product.Mul(t.value(rest, &left), t.value(added, &right)))
			work = 50 + len(product.Bits())*len(product.Bits())/4
		}
		if err := m.spend(work); err != nil {
			return nil, err
		}
		if i > 0 && d.ways[i-1].node == w.node {
			continue
		}
		if words[w.node] = small; sum.Sign() != 0 {
			if words[w.node], err = t.store(sum.Add(&sum, left.SetUint64(small))); err != nil {
				return nil, err
			}
		}
		small = 0
		sum.SetUint64(0)
	}
	counts := make([]*big.Int, last)
	for i := range counts {
		counts[i] = t.value(words[i+1], new(big.Int))
	}
	return counts, nil
}

// value returns the number that a word stands for, in the scratch if it is small.
func (t *tally) value(word uint64, scratch *big.Int) *big.Int {
	if word < isLarge {
		return scratch.SetUint64(word)
	}
	return t.large[word-isLarge]
}

// store keeps a copy of a large number, and returns its word.
func (t *tally) store(number *big.Int) (uint64, error) {
	if err := makeRoom(t.meter, &t.large, 1); err != nil {
		return 0, err
	}
	if err := t.meter.reserve(footprint[big.Int](1) + footprint[big.Word](len(number.Bits())+1)); err != nil {
		return 0, err
	}
	t.large = append(t.large, new(big.Int).SetBits(slices.Clone(number.Bits())))
	return isLarge + uint64(len(t.large)-1), nil
}
