package width

import "math/bits"

// sieve rules out most states that cannot lead to one of a few wanted states some steps later.
// A slot that no step in between disturbs is outside, shut or neither, just as it will be then.
// It is a Bloom filter with one hash, so it admits too much but never too little. A nil sieve admits all.
type sieve struct {
	stable slots
	words  []uint64
	shift  uint
}

// set makes the sieve admit the states that agree with a wanted one on the stable slots.
func (s *sieve) set(m *meter, stable slots, wanted []want) error {
	width := bits.Len(uint(len(wanted)))
	if err := resize(m, &s.words, 1<<width); err != nil {
		return err
	}
	clear(s.words)
	s.stable, s.shift = stable, uint(64-6-width)
	for i := range wanted {
		bit := s.bit(wanted[i].key)
		s.words[bit/64] |= 1 << (bit % 64)
	}
	return m.spend(3 * len(wanted))
}

func (s *sieve) bit(k key) uint64 {
	shut, orphans, inner := k.roles()
	h := (uint64(shut&s.stable) | uint64((orphans|inner)&s.stable)<<32) * 0x9e3779b97f4a7c15
	return (h ^ h>>32) * 0xd6e8feb86659fd93 >> (s.shift & 63)
}

func (s *sieve) admits(k key) bool {
	if s == nil {
		return true
	}
	bit := s.bit(k)
	return s.words[bit/64]>>(bit%64)&1 != 0
}
