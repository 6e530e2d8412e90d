package width

import "math"

const pageBytes = 4 << 10

// fill follows the pending arcs into the output, after making room there for the index's states and rows.
func (r *run) fill(s *step, input, side, output *table) error {
	earlier := *output
	var err error
	if *output, err = r.layOut(r.index.states); err != nil {
		return err
	}
	for i := range earlier.states {
		from := &earlier.states[i]
		bytes := int(from.high-from.low) << r.shift
		copy(r.row(output, &output.states[i], int(from.low))[:bytes], earlier.cells[from.offset:])
		if err := r.spend(5 + bytes/16); err != nil {
			return err
		}
	}
	r.release(earlier.bytes())
	if side == nil {
		err = r.fillFromVertex(s, input, output)
	} else {
		err = r.fillFromSide(input, side, output)
	}
	r.arcs = r.arcs[:0]
	return err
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
	if t.cells, err = allocate[byte](r.meter, bytes+wordBytes); err != nil {
		return t, err
	}
	// A fresh page that is read before it is written costs the system two faults.
	for at := 0; at < bytes; at += pageBytes {
		t.cells[at] = 0
		if err := r.spend(min(bytes, 1000)); err != nil {
			return t, err
		}
	}
	return t, nil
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
