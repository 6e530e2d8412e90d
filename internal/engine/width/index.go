package width

import "math/bits"

// index numbers distinct keys in order of arrival, by open addressing.
type index struct {
	states []state
	// A bucket is 0, or a state's number plus one with some bits of its hash above, which spare most comparisons.
	buckets []uint32
	shift   uint
	// touched only keeps the compiler from dropping the loads that warm the cache.
	touched uint32
}

const (
	numberBits = 26
	numberMask = 1<<numberBits - 1
	// maxStates is the most in one table.
	maxStates = numberMask - 1
)

// reset empties the index, and sizes it for about that many keys.
func (x *index) reset(m *meter, expected int) error {
	x.states = x.states[:0]
	return x.rehash(m, expected)
}

// makeRoom must come before that many calls of number.
func (x *index) makeRoom(m *meter, more int) error {
	needed := len(x.states) + more
	if needed > maxStates {
		return ErrTooWide
	}
	if err := makeRoom(m, &x.states, more); err != nil || 8*needed <= 5*len(x.buckets) {
		return err
	}
	return x.rehash(m, needed)
}

func (x *index) rehash(m *meter, expected int) error {
	width := bits.Len(uint(2*expected + 3))
	if err := resize(m, &x.buckets, 1<<width); err != nil {
		return err
	}
	clear(x.buckets)
	x.shift = uint(64 - width)
	for i := range x.states {
		at, tag := x.home(x.states[i].key)
		for x.buckets[at] != 0 {
			at = (at + 1) & (len(x.buckets) - 1)
		}
		x.buckets[at] = tag | uint32(i+1)
		if i%1024 == 1023 {
			if err := m.spend(1024 * 20); err != nil {
				return err
			}
		}
	}
	return nil
}

func (x *index) home(k key) (at int, tag uint32) {
	h := k.hash()
	return int(h >> (x.shift & 63)), uint32(h) &^ numberMask
}

// warm fetches the buckets of some moves. These loads overlap, where those of number would wait for each other.
func (x *index) warm(moves []move) {
	if len(x.buckets) < 1<<16 {
		return
	}
	touched := x.touched
	for i := range moves {
		at, _ := x.home(moves[i].key)
		touched += x.buckets[at]
	}
	x.touched = touched
}

// number returns the number of a key, and adds a state with an empty row if the key is new.
func (x *index) number(k key) (number int32, isNew bool) {
	at, tag := x.home(k)
	for ; x.buckets[at] != 0; at = (at + 1) & (len(x.buckets) - 1) {
		if held := x.buckets[at] ^ tag; held <= numberMask && x.states[held-1].key == k {
			return int32(held - 1), false
		}
	}
	x.states = append(x.states, state{key: k})
	x.buckets[at] = tag | uint32(len(x.states))
	return int32(len(x.states) - 1), true
}

// find returns the number of a key that the index may lack.
func (x *index) find(k key) (number int32, found bool) {
	at, tag := x.home(k)
	for ; x.buckets[at] != 0; at = (at + 1) & (len(x.buckets) - 1) {
		if held := x.buckets[at] ^ tag; held <= numberMask && x.states[held-1].key == k {
			return int32(held - 1), true
		}
	}
	return 0, false
}

func (x *index) free(m *meter) {
	free(m, &x.states)
	free(m, &x.buckets)
}

// lists groups items by the number of a key, latest first. -1 ends a list.
type lists struct{ head, next []int32 }

// reset empties the lists of that many keys, and makes room for that many items.
func (b *lists) reset(m *meter, keys, items int) error {
	if err := resize(m, &b.head, keys); err != nil {
		return err
	}
	for i := range b.head {
		b.head[i] = -1
	}
	return resize(m, &b.next, items)
}

func (b *lists) add(number int32, item int) {
	b.next[item], b.head[number] = b.head[number], int32(item)
}
