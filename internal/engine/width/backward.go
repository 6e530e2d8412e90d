package width

import "math"

// want is a cell of a table through which an optimal tree passes, with its node in the derivations.
type want struct {
	key
	level, cell uint16
	node        int32
}

// tracer walks back through the steps, and finds how each wanted cell got its value.
//
// A cell is the best over its arcs, so the forests that attain it are exactly those that come by
// an arc from cells whose values add up to it, and attain those.
type tracer struct {
	*run
	found *derivations
	// all asks for every way to each cell, and not just the first.
	all bool
	// pending holds the wants of each step not yet passed.
	pending map[int][]want
	// The arcs into each wanted state.
	into        lists
	input, side wishList
}

// wishList gathers the distinct cells wanted of one table.
type wishList struct {
	table *table
	cells index
	wants []want
}

// backward returns the derivations of the whole trees at the given levels. Node i+1 is that of levels[i].
func (r *run) backward(levels []int, all bool) (*derivations, error) {
	t := tracer{run: r, found: &derivations{nodes: int32(len(levels)) + 1}, all: all, pending: map[int][]want{}}
	if len(levels) == 0 {
		return t.found, nil
	}
	wanted, err := allocate[want](r.meter, len(levels))
	if err != nil {
		return nil, err
	}
	for i, level := range levels {
		wanted[i] = want{wholeTree, uint16(level), uint16(r.leavesAt(level) + 1), int32(i + 1)}
	}
	t.pending[len(r.steps)-1] = wanted
	for i := len(r.steps) - 1; i >= 0; i-- {
		r.tables.drop(i)
		wanted := t.pending[i]
		delete(t.pending, i)
		if len(wanted) > 0 {
			if err := t.stepBack(i, wanted); err != nil {
				return nil, err
			}
		}
		free(r.meter, &wanted)
	}
	r.index.free(r.meter)
	free(r.meter, &r.arcs)
	return t.found, nil
}

func (t *tracer) stepBack(i int, wanted []want) error {
	s := &t.steps[i]
	if err := t.restore(i, wanted); err != nil {
		return err
	}
	input, side := t.tables.hold(i)
	if err := t.findArcs(i, wanted); err != nil {
		return err
	}
	if err := t.input.reset(t.meter, input, len(wanted)); err != nil {
		return err
	}
	if err := t.side.reset(t.meter, side, 0); err != nil {
		return err
	}
	for _, w := range wanted {
		number, _ := t.index.find(w.key)
		for a, done := t.into.head[number], false; a >= 0 && !done; a = t.into.next[a] {
			var found bool
			var err error
			if side == nil {
				found, err = t.byVertex(s, w, t.arcs[a])
			} else {
				found, err = t.bySide(w, t.arcs[a])
			}
			if err != nil {
				return err
			}
			done = found && !t.all
		}
	}
	if s.input != noStep {
		t.pending[s.input], t.input.wants = t.input.wants, nil
	}
	if s.side != noStep {
		t.pending[s.side], t.side.wants = t.side.wants, nil
	}
	return nil
}

// findArcs numbers the wanted states in the index, and lists the arcs into each.
func (t *tracer) findArcs(i int, wanted []want) error {
	s := &t.steps[i]
	input, side := t.tables.hold(i)
	if err := t.index.reset(t.meter, 0); err != nil {
		return err
	}
	for j, w := range wanted {
		if j > 0 && w.key == wanted[j-1].key {
			continue
		}
		if err := t.index.makeRoom(t.meter, 1); err != nil {
			return err
		}
		t.index.number(w.key)
		if err := t.spend(20); err != nil {
			return err
		}
	}
	pass, err := t.sieveFor(i, s.bag&^s.volatile, wanted)
	if err != nil {
		return err
	}
	t.arcs = t.arcs[:0]
	err = t.moves(s, input, side, pass, func(moves []move) error {
		if err := makeRoom(t.meter, &t.arcs, len(moves)); err != nil {
			return err
		}
		for _, m := range moves {
			if to, found := t.index.find(m.key); found {
				t.arcs = append(t.arcs, arc{m.from, m.with, to})
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	if err := t.into.reset(t.meter, len(t.index.states), len(t.arcs)); err != nil {
		return err
	}
	for a := len(t.arcs) - 1; a >= 0; a-- {
		t.into.add(t.arcs[a].to, a)
	}
	return nil
}

// byVertex notes the derivation of a cell by an arc that adds a vertex, if there is one.
func (t *tracer) byVertex(s *step, w want, a arc) (found bool, err error) {
	rise, gain := t.worth(s, a.with)
	level, cell := int(w.level)-rise, int(w.cell)-gain
	if cell == 0 || t.at(t.input.table, &t.input.table.states[a.from], level) != cell {
		return false, t.spend(10)
	}
	added := nothing
	if s.counted && a.with != outside {
		added = ^int32(s.vertex)
	}
	return true, t.derive(w, a.from, level, cell, added)
}

// bySide notes the derivations of a cell by an arc that joins a side.
func (t *tracer) bySide(w want, a arc) (found bool, err error) {
	from, with := &t.input.table.states[a.from], &t.side.table.states[a.with]
	first := max(int(with.low), int(w.level)-int(from.high)+1)
	last := min(int(with.high)-1, int(w.level)-int(from.low))
	for sideLevel := first; sideLevel <= last; sideLevel++ {
		level := int(w.level) - sideLevel
		cell, sideCell := t.at(t.input.table, from, level), t.at(t.side.table, with, sideLevel)
		if cell+sideCell-1 != int(w.cell) || cell == 0 || sideCell == 0 {
			continue
		}
		added, err := t.wish(&t.side, a.with, sideLevel, sideCell, nothing)
		if err == nil {
			err = t.derive(w, a.from, level, cell, added)
		}
		if found = true; err != nil || !t.all {
			return true, err
		}
	}
	return found, t.spend(10 + 3*max(0, last-first))
}

// derive notes that a wanted cell comes from a cell of the input and something added.
func (t *tracer) derive(w want, from int32, level, cell int, added int32) error {
	// Where the only way adds nothing, the earlier cell can go by the same node. Most steps leave most trees alone.
	heir := nothing
	if added == nothing && !t.all {
		heir = w.node
	}
	rest, err := t.wish(&t.input, from, level, cell, heir)
	if err != nil || rest == w.node {
		return err
	}
	return t.found.add(t.meter, way{w.node, rest, added})
}

// wish returns the node of a cell. One not wanted before gets the heir, or failing that a new node.
func (t *tracer) wish(list *wishList, from int32, level, cell int, heir int32) (node int32, err error) {
	if err := t.spend(40); err != nil {
		return nothing, err
	}
	// No vertex has been counted, so the key says all there is to say of the forest.
	if level == 0 && cell == 1 {
		return nothing, nil
	}
	if err := list.cells.makeRoom(t.meter, 1); err != nil {
		return nothing, err
	}
	number, isNew := list.cells.number(key{low: uint64(from), high: uint64(level)})
	if !isNew {
		return list.wants[number].node, nil
	}
	if err := makeRoom(t.meter, &list.wants, 1); err != nil {
		return nothing, err
	}
	if node = heir; node == nothing {
		if node = t.found.nodes; node == math.MaxInt32 {
			return nothing, ErrTooWide
		}
		t.found.nodes++
	}
	list.wants = append(list.wants, want{list.table.states[from].key, uint16(level), uint16(cell), node})
	return node, nil
}

func (l *wishList) reset(m *meter, t *table, expected int) error {
	l.table = t
	if err := makeRoom(m, &l.wants, expected); err != nil {
		return err
	}
	return l.cells.reset(m, expected)
}
