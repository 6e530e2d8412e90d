package width

import (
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

// Pending arcs are followed once there are more than both of these.
const (
	minArcs      = 1 << 16
	arcsPerState = 4
)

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
	var output table
	err := r.moves(s, input, side, pass, func(moves []move) error {
		if err := r.link(s, input, side, moves); err != nil {
			return err
		}
		// A join may have a hundred arcs to a state, and laying the rows out again is cheaper than holding them all.
		if len(r.arcs) > max(minArcs, arcsPerState*len(r.index.states)) {
			return r.fill(s, input, side, &output)
		}
		return nil
	})
	if err == nil {
		err = r.fill(s, input, side, &output)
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
