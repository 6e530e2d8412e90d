package width

// The roles of an added vertex. An inner vertex may end with one neighbour, but that forest is
// also met with the vertex as a leaf, and so an optimum never has such a one.
const (
	outside = iota
	leaf
	inner
)

// move leads from a state of a step's input to a key, with a role for the added vertex or a state of the side.
type move struct {
	key
	from, with int32
}

// Moves are handed on in batches, so that their memory accesses can overlap.
const batchSize = 256

// mover generates the moves of a step.
type mover struct {
	*meter
	batch []move
	// take receives each batch.
	take func([]move) error
	// partners holds the side's states, in runs that agree on the roles of the shared vertices.
	// roleIndex numbers the runs, and run i ends at runEnds[i+1].
	partners  []partner
	roleIndex index
	runEnds   []int32
}

// moves hands every move from the states that pass the sieve to take, in a fixed order.
func (m *mover) moves(s *step, input, side *table, pass *sieve, take func([]move) error) error {
	m.batch, m.take = m.batch[:0], take
	if side != nil {
		if err := m.groupSide(s, side); err != nil {
			return err
		}
	}
	for from := range input.states {
		if from%1024 == 0 {
			if err := m.spend(4 * min(1024, len(input.states))); err != nil {
				return err
			}
		}
		k := input.states[from].key
		if !pass.admits(k) {
			continue
		}
		var err error
		if side == nil {
			err = m.addVertex(s, k, int32(from))
		} else {
			err = m.addSide(s, k, int32(from))
		}
		if err != nil {
			return err
		}
	}
	return m.flush()
}

func (m *mover) flush() error {
	batch := m.batch
	m.batch = m.batch[:0]
	if err := m.take(batch); err != nil {
		return err
	}
	return m.spend(60 * len(batch))
}

// emit settles a boundary, and passes the move on if it may lead to a tree.
func (m *mover) emit(s *step, shut, orphans slots, parts []slots, from, with int32) error {
	k, verdict := s.settle(shut, orphans, parts)
	if verdict == overflowed {
		return ErrTooWide
	}
	if verdict == alive {
		if m.batch = append(m.batch, move{k, from, with}); len(m.batch) == batchSize {
			return m.flush()
		}
	}
	return nil
}

func (m *mover) addVertex(s *step, k key, from int32) error {
	var b boundary
	innerNeighbors := b.unpack(k) & s.neighbors
	parts := b.parts[:b.partCount]
	if !s.required {
		if err := m.emit(s, b.shut, b.orphans, parts, from, outside); err != nil {
			return err
		}
	}
	if b.shut&(s.neighbors|finished) != 0 {
		return nil
	}
	adopted := b.orphans & s.neighbors
	if adopted == 0 && !several(innerNeighbors) {
		shut, orphans := b.shut|s.slot, b.orphans
		if innerNeighbors == 0 {
			shut, orphans = b.shut, b.orphans|s.slot
		}
		if err := m.emit(s, shut, orphans, parts, from, leaf); err != nil {
			return err
		}
	}
	if count(adopted|innerNeighbors)+s.toCome < 2 {
		return nil
	}
	merged, others := s.slot, parts[:0]
	for _, part := range parts {
		switch touched := part & s.neighbors; {
		case touched == 0:
			others = append(others, part)
		case several(touched):
			return nil
		default:
			merged |= part
		}
	}
	return m.emit(s, b.shut|adopted, b.orphans&^adopted, append(others, merged), from, inner)
}
