package width

import (
	"math/big"
	"math/bits"
)

// tally counts the sets of each node of the derivations, from the last way to the first.
type tally struct {
	meter *meter
	// words holds each node's number. One too large for it is marked by the top bit, and the rest is a position in large.
	words []uint64
	large []*big.Int
	// lastUse is the way after which a node's number is not needed. Its place in large is then vacant.
	lastUse []int32
	vacant  []uint64
}

const isLarge = 1 << 63

// count returns the number of sets of each node from 1 to last. No way may use those nodes.
func (d *derivations) count(last int, m *meter) ([]*big.Int, error) {
	t, err := newTally(d, m)
	if err != nil {
		return nil, err
	}
	var sum, product, left, right big.Int
	var small uint64
	for at := d.ways - 1; at >= 0; at-- {
		w := d.way(at)
		w.added = max(w.added, nothing)
		rest, added := t.words[w.rest], t.words[w.added]
		work := 15
		if high, low := bits.Mul64(rest, added); high == 0 && rest|added|low|(small+low) < isLarge {
			small += low
		} else {
			a, b := t.value(rest, &left), t.value(added, &right)
			sum.Add(&sum, product.Mul(a, b))
			work = 60 + (len(a.Bits())+1)*(len(b.Bits())+1)
			t.retire(w.rest, at)
			t.retire(w.added, at)
		}
		if err := m.spend(work); err != nil {
			return nil, err
		}
		if at > 0 && d.way(at-1).node == w.node {
			continue
		}
		if t.words[w.node] = small; sum.Sign() != 0 {
			if t.words[w.node], err = t.store(sum.Add(&sum, left.SetUint64(small))); err != nil {
				return nil, err
			}
		}
		small = 0
		sum.SetUint64(0)
	}
	counts := make([]*big.Int, last)
	for i := range counts {
		counts[i] = t.value(t.words[i+1], new(big.Int))
	}
	return counts, nil
}

func newTally(d *derivations, m *meter) (t tally, err error) {
	t.meter = m
	if t.words, err = allocate[uint64](m, int(d.nodes)); err != nil {
		return t, err
	}
	if t.lastUse, err = allocate[int32](m, int(d.nodes)); err != nil {
		return t, err
	}
	t.words[nothing] = 1
	for at := d.ways - 1; at >= 0 && err == nil; at-- {
		w := d.way(at)
		t.lastUse[w.rest], t.lastUse[max(w.added, nothing)] = at, at
		err = m.spend(5)
	}
	return t, err
}

// value returns the number that a word stands for, in the scratch if it is small.
func (t *tally) value(word uint64, scratch *big.Int) *big.Int {
	if word < isLarge {
		return scratch.SetUint64(word)
	}
	return t.large[word-isLarge]
}

func (t *tally) retire(node, at int32) {
	if t.words[node] >= isLarge && t.lastUse[node] == at {
		t.vacant = append(t.vacant, t.words[node])
	}
}

// store keeps a copy of a large number, and returns its word.
func (t *tally) store(number *big.Int) (word uint64, err error) {
	if len(t.vacant) == 0 {
		if err := t.addPlace(); err != nil {
			return 0, err
		}
	}
	word, t.vacant = t.vacant[len(t.vacant)-1], t.vacant[:len(t.vacant)-1]
	place := t.large[word-isLarge]
	digits := place.Bits()
	if err := resize(t.meter, &digits, len(number.Bits())); err != nil {
		return 0, err
	}
	copy(digits, number.Bits())
	place.SetBits(digits)
	return word, nil
}

func (t *tally) addPlace() error {
	if err := makeRoom(t.meter, &t.large, 1); err != nil {
		return err
	}
	if err := makeRoom(t.meter, &t.vacant, len(t.large)+1); err != nil {
		return err
	}
	t.vacant = append(t.vacant, isLarge+uint64(len(t.large)))
	t.large = append(t.large, new(big.Int))
	return t.meter.reserve(footprint[big.Int](1))
}
