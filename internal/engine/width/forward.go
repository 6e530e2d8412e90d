package width

import (
	"math"

	"flis/internal/engine"
)

// goal says what a run's rows are indexed by.
type goal struct {
	// bySize makes the level of a forest its size. Otherwise it is its number of inner vertices,
	// which gives shorter rows and is enough for finding the largest tree with at most that many.
	bySize bool
	// levels is one more than the highest level of interest.
	levels int
}

// arc is a move whose key has been numbered.
type arc struct{ from, with, to int32 }

// run is one evaluation of a plan, forwards to fill the tables and backwards to find the optimal trees.
type run struct {
	goal
	lanes
	mover
	steps  []step
	tables checkpoints
	index  index
	arcs   []arc
	sieve  sieve
	// The work of the forward pass, and of making dropped tables again.
	forwardWork, remadeWork int64
}

func (p *Plan) newRun(g goal, m *meter) (*run, error) {
	r := &run{goal: g, lanes: p.lanes, steps: p.steps, mover: mover{meter: m}}
	if err := makeRoom(m, &r.batch, batchSize); err != nil {
		return nil, err
	}
	return r, r.tables.init(m, p.steps)
}

// forward fills the tables.
func (r *run) forward() error {
	for i := range r.steps {
		if err := r.advance(i, nil); err != nil {
			return err
		}
	}
	r.forwardWork = r.work
	return nil
}

// leavesAt returns, between the two passes, the most leaves of a whole tree at a level, or engine.None.
func (r *run) leavesAt(level int) int {
	last := r.tables.of(len(r.steps) - 1)
	for i := range last.states {
		if s := &last.states[i]; s.key == wholeTree && r.at(last, s, level) > 0 {
			return r.at(last, s, level) - 1
		}
	}
	return engine.None
}

// wholeTree is the boundary of a tree when no vertex is left.
var wholeTree = pack(finished, 0, nil)

// worth returns what a role of the added vertex adds to the level and to the leaves.
func (r *run) worth(s *step, role int32) (level, leaves int) {
	switch {
	case !s.counted || role == outside:
		return 0, 0
	case role == inner:
		return 1, 0
	case r.bySize:
		return 1, 1
	}
	return 0, 1
}

// advance makes the table of a step from the states that pass the sieve. It first finds the arcs
// and the extent of each row, so that the rows can then be laid end to end.
func (r *run) advance(i int, pass *sieve) error {
	s := &r.steps[i]
	input, side := r.tables.hold(i)
	r.arcs = r.arcs[:0]
	if err := r.index.reset(r.meter, min(len(input.states), r.tables.lastSize)); err != nil {
		return err
	}
	if err := r.moves(s, input, side, pass, func(moves []move) error { return r.link(s, input, side, moves) }); err != nil {
		return err
	}
	output, err := r.layOut(r.index.states)
	if err != nil {
		return err
	}
	if side == nil {
		err = r.fillFromVertex(s, input, &output)
	} else {
		err = r.fillFromSide(input, side, &output)
	}
	if err == nil {
		err = r.trim(&output)
	}
	if err != nil {
		return err
	}
	r.tables.keep(i, output)
	r.tables.tidy()
	return nil
}

// link numbers the keys of some moves, and stretches their rows over the levels that the moves reach.
func (r *run) link(s *step, input, side *table, moves []move) error {
	if err := r.index.makeRoom(r.meter, len(moves)); err != nil {
		return err
	}
	if err := makeRoom(r.meter, &r.arcs, len(moves)); err != nil {
		return err
	}
	r.index.warm(moves)
	var rise [4]int
	for role := range int32(inner + 1) {
		rise[role], _ = r.worth(s, role)
	}
	for i := range moves {
		m := &moves[i]
		from := &input.states[m.from]
		low, high := int(from.low), int(from.high)
		if side == nil {
			low, high = low+rise[m.with&3], high+rise[m.with&3]
		} else {
			with := &side.states[m.with]
			low, high = low+int(with.low), high+int(with.high)-1
		}
		if high = min(high, r.levels); low >= high {
			continue
		}
		number, isNew := r.index.number(m.key)
		to := &r.index.states[number]
		if isNew {
			to.low = uint16(low)
		}
		to.low, to.high = min(to.low, uint16(low)), max(to.high, uint16(high))
		r.arcs = append(r.arcs, arc{m.from, m.with, number})
	}
	return nil
}

// layOut returns a table of the states with blank rows.
func (r *run) layOut(states []state) (t table, err error) {
	if t.states, err = allocate[state](r.meter, len(states)); err != nil {
		return t, err
	}
	bytes := 0
	for i, s := range states {
		s.offset = uint32(bytes)
		t.states[i] = s
		if bytes += int(s.high-s.low) << r.shift; bytes > math.MaxInt32-wordBytes {
			return t, ErrTooWide
		}
		if err := r.spend(5); err != nil {
			return t, err
		}
	}
	t.cells, err = allocate[byte](r.meter, bytes+wordBytes)
	return t, err
}

// row returns the cells of a state from a level on.
func (r *run) row(t *table, s *state, level int) []byte {
	return t.cells[int(s.offset)+(level-int(s.low))<<(r.shift&1):]
}

func (r *run) fillFromVertex(s *step, input, output *table) error {
	var rise, gain [4]int
	for role := range int32(inner + 1) {
		rise[role], gain[role] = r.worth(s, role)
	}
	for _, a := range r.arcs {
		from, to := &input.states[a.from], &output.states[a.to]
		low := int(from.low) + rise[a.with&3]
		cells := min(int(from.high-from.low), r.levels-low)
		r.raise(r.row(output, to, low), input.cells[from.offset:], cells, gain[a.with&3])
		if err := r.spend(10 + cells/2); err != nil {
			return err
		}
	}
	return nil
}

// fillFromSide convolves the two rows of each arc, by shifting the longer along the shorter.
func (r *run) fillFromSide(input, side, output *table) error {
	for _, a := range r.arcs {
		long, short, to := &input.states[a.from], &side.states[a.with], &output.states[a.to]
		longRow, shortRow := input.cells[long.offset:], side.cells[short.offset:]
		if long.high-long.low < short.high-short.low {
			long, short, longRow, shortRow = short, long, shortRow, longRow
		}
		base := int(long.low) + int(short.low)
		for i := range min(int(short.high-short.low), r.levels-base) {
			cells := min(int(long.high-long.low), r.levels-base-i)
			if cell := r.cell(shortRow, i); cell > 0 {
				r.raise(r.row(output, to, base+i), longRow, cells, cell-1)
			}
			if err := r.spend(8 + cells/2); err != nil {
				return err
			}
		}
	}
	return nil
}

// trim shortens each row by its last forests, while they have more inner vertices than the one before but are no larger.
func (r *run) trim(t *table) error {
	if r.bySize {
		return nil
	}
	for i := range t.states {
		s := &t.states[i]
		row, last := t.cells[s.offset:], int(s.high-s.low)-1
		for last > 0 && r.cell(row, last) < max(1, r.cell(row, last-1)) {
			last--
		}
		s.high = s.low + uint16(last+1)
		if err := r.spend(5); err != nil {
			return err
		}
	}
	return nil
}
