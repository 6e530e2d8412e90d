package search

import "math/bits"

// width is the part of a set beyond its first word. The compiler makes separate code for each
// choice, in which the tests of len(hi) below vanish and a set lives in registers.
type width interface{ [0]uint64 | [1]uint64 }

type (
	oneWord  = [0]uint64
	twoWords = [1]uint64
)

// set is a set of the kernel's slots.
type set[W width] struct {
	hi W
	lo uint64
}

func single[W width](slot int) (s set[W]) {
	if i := len(s.hi) - 1; i >= 0 {
		high := uint64(slot >> 6)
		s.lo, s.hi[i] = (high^1)<<(slot&63), high<<(slot&63)
		return s
	}
	s.lo = 1 << (slot & 63)
	return s
}

func (s set[W]) and(t set[W]) set[W] {
	s.lo &= t.lo
	if i := len(s.hi) - 1; i >= 0 {
		s.hi[i] &= t.hi[i]
	}
	return s
}

func (s set[W]) or(t set[W]) set[W] {
	s.lo |= t.lo
	if i := len(s.hi) - 1; i >= 0 {
		s.hi[i] |= t.hi[i]
	}
	return s
}

func (s set[W]) xor(t set[W]) set[W] {
	s.lo ^= t.lo
	if i := len(s.hi) - 1; i >= 0 {
		s.hi[i] ^= t.hi[i]
	}
	return s
}

func (s set[W]) minus(t set[W]) set[W] {
	s.lo &^= t.lo
	if i := len(s.hi) - 1; i >= 0 {
		s.hi[i] &^= t.hi[i]
	}
	return s
}

func (s set[W]) any() bool {
	if i := len(s.hi) - 1; i >= 0 {
		return s.lo|s.hi[i] != 0
	}
	return s.lo != 0
}

func (s set[W]) count() int {
	if i := len(s.hi) - 1; i >= 0 {
		return bits.OnesCount64(s.lo) + bits.OnesCount64(s.hi[i])
	}
	return bits.OnesCount64(s.lo)
}

// first returns the lowest slot of a set that is not empty.
func (s set[W]) first() int {
	if i := len(s.hi) - 1; i >= 0 && s.lo == 0 {
		return 64 + bits.TrailingZeros64(s.hi[i])&63
	}
	return bits.TrailingZeros64(s.lo) & 63
}

// rest returns the set without its lowest slot.
func (s set[W]) rest() set[W] {
	if i := len(s.hi) - 1; i >= 0 && s.lo == 0 {
		s.hi[i] &= s.hi[i] - 1
	}
	s.lo &= s.lo - 1
	return s
}

// counters holds a number modulo 8 for every slot, one set for each binary digit.
type counters[W width] struct{ ones, twos, fours set[W] }

func (c *counters[W]) put(slot set[W], value int) {
	if value&1 != 0 {
		c.ones = c.ones.or(slot)
	}
	if value&2 != 0 {
		c.twos = c.twos.or(slot)
	}
	if value&4 != 0 {
		c.fours = c.fours.or(slot)
	}
}

// subtractRows takes one from the counter of every neighbour of every given slot.
func (c *counters[W]) subtractRows(rows *[maxSlots]set[W], slots set[W]) {
	ones, twos, fours := c.ones, c.twos, c.fours
	for ; slots.any(); slots = slots.rest() {
		borrow := rows[slots.first()]
		ones = ones.xor(borrow)
		borrow = borrow.and(ones)
		twos = twos.xor(borrow)
		fours = fours.xor(borrow.and(twos))
	}
	c.ones, c.twos, c.fours = ones, twos, fours
}
