package width

import "math/bits"

// slots is a set of bag vertices. Each vertex has one slot, a bit, for as long as it is in a bag.
type slots = uint32

const (
	slotCount = 31
	// finished, among the shut slots, says that the tree is complete and nothing may be added.
	finished slots = 1 << slotCount
	// maxParts is what four bits a slot leave for naming components.
	maxParts = 13
)

// boundary is all that the rest of the graph needs to know of a forest chosen so far.
// A bag vertex in none of its sets is outside the tree.
type boundary struct {
	// shut vertices allow no further neighbour in the tree, like a leaf that has its parent.
	shut slots
	// orphans need exactly one further neighbour, an inner vertex, like a leaf that has no parent yet.
	orphans slots
	// parts are the inner vertices, by component of the forest.
	// There is room for the parts of two boundaries.
	parts     [2 * maxParts]slots
	partCount int
}

// key is a boundary as a four-bit code for each slot, in four planes of 32 bits: 0 for outside,
// 1 for shut, 2 for an orphan, and from 3 on for the parts in increasing order.
type key struct{ low, high uint64 }

// partCodes has, for each part, a 1 at the start of each plane in which its code has a 1.
var partCodes = func() (codes [16]key) {
	for i := range maxParts {
		code := uint64(i + 3)
		codes[i] = key{code&1 | code>>1&1<<32, code>>2&1 | code>>3<<32}
	}
	return codes
}()

// pack returns the key of a boundary with at most maxParts parts, which are in increasing order.
func pack(shut, orphans slots, parts []slots) key {
	k := key{low: uint64(shut) | uint64(orphans)<<32}
	for i, part := range parts {
		code := &partCodes[i&15]
		k.low |= code.low * uint64(part)
		k.high |= code.high * uint64(part)
	}
	return k
}

// roles returns the sets of a key without telling its parts apart.
func (k key) roles() (shut, orphans, inner slots) {
	first, second := slots(k.low), slots(k.low>>32)
	inner = first&second | slots(k.high) | slots(k.high>>32)
	return first &^ inner, second &^ inner, inner
}

// unpack sets the boundary from a key, and returns its inner vertices.
func (b *boundary) unpack(k key) (inner slots) {
	b.shut, b.orphans, inner = k.roles()
	count := 0
	for rest := inner; rest != 0; count++ {
		code := &partCodes[count&15]
		differs := (k.low ^ code.low*(1<<32-1)) | (k.high ^ code.high*(1<<32-1))
		part := ^slots(differs | differs>>32)
		b.parts[count] = part
		rest &^= part
	}
	b.partCount = count
	return inner
}

func (k key) hash() uint64 {
	h := k.low*0x9e3779b97f4a7c15 + k.high*0xc2b2ae3d27d4eb4f
	return (h ^ h>>32) * 0xd6e8feb86659fd93
}

func several(set slots) bool { return set&(set-1) != 0 }

func count(set slots) int { return bits.OnesCount32(set) }
