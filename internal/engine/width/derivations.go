package width

// nothing is the node of the empty set of vertices.
const nothing int32 = 0

// way makes a set of one node from a set of another and something added:
// a set of a third node, or the vertex ^added if that is negative.
type way struct{ node, rest, added int32 }

// derivations is a grammar for the optimal trees. Each node stands for a family of vertex sets, and
// each set comes from exactly one way. The ways of a node are consecutive, and come before those of the nodes they use.
type derivations struct {
	nodes, ways int32
	// pages hold the ways, which may fill most of the budget and so cannot be copied to grow.
	pages [][]way
	// firstWay is the position of each node's first way, once sealed.
	firstWay []int32
}

const pageBits = 14

func (d *derivations) way(at int32) way { return d.pages[at>>pageBits][at&(1<<pageBits-1)] }

func (d *derivations) add(m *meter, w way) error {
	if d.ways == maxItems {
		return ErrTooWide
	}
	if int(d.ways>>pageBits) == len(d.pages) {
		d.pages = append(d.pages, nil)
	}
	// Only the first page grows by degrees.
	page := &d.pages[len(d.pages)-1]
	room := 1
	if len(d.pages) > 1 || len(*page) > 1<<pageBits/2 {
		room = 1<<pageBits - len(*page)
	}
	if err := makeRoom(m, page, room); err != nil {
		return err
	}
	*page = append(*page, w)
	d.ways++
	return nil
}

// seal readies the derivations for spelling.
func (d *derivations) seal(m *meter) (err error) {
	if d.firstWay, err = allocate[int32](m, int(d.nodes)); err != nil {
		return err
	}
	for at := d.ways - 1; at >= 0; at-- {
		d.firstWay[d.way(at).node] = at
		if err := m.spend(3); err != nil {
			return err
		}
	}
	return nil
}

func (d *derivations) bytes() int64 {
	return footprint[way](int(d.ways)) + footprint[int32](int(d.nodes))
}

// speller writes out the sets of a node, one after another.
type speller struct {
	*derivations
	node int32
	// chosen lists the ways that spell the current set, in the order in which they are met.
	chosen   []int32
	stack    []int32
	vertices []int
}

// first spells the first set of a node into vertices.
func (s *speller) first(node int32) {
	s.node, s.chosen = node, s.chosen[:0]
	s.spell()
}

// next spells the following set, like an odometer: the last choice that can move on does, and those after it start afresh.
func (s *speller) next() (found bool) {
	for i := len(s.chosen) - 1; i >= 0; i-- {
		if at := s.chosen[i]; at+1 < s.ways && s.way(at+1).node == s.way(at).node {
			s.chosen = append(s.chosen[:i], at+1)
			s.spell()
			return true
		}
	}
	return false
}

// spell follows the chosen ways, and first ways once those run out.
func (s *speller) spell() {
	s.vertices, s.stack = s.vertices[:0], append(s.stack[:0], s.node)
	for i := 0; len(s.stack) > 0; {
		node := s.stack[len(s.stack)-1]
		for s.stack = s.stack[:len(s.stack)-1]; node != nothing; i++ {
			if i == len(s.chosen) {
				s.chosen = append(s.chosen, s.firstWay[node])
			}
			w := s.way(s.chosen[i])
			if node = w.rest; w.added < 0 {
				s.vertices = append(s.vertices, int(^w.added))
			} else {
				s.stack = append(s.stack, w.added)
			}
		}
	}
}

// work is that of spelling the current set, for the meter.
func (s *speller) work() int { return 50 + 20*len(s.chosen) }
