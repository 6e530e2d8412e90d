package lattice

import "slices"

// Symmetry is a rotation or reflection of a lattice.
type Symmetry func(Cell) Cell

// generated returns the compositions of a turn of the given order with an optional mirror.
func generated(order int, turn, mirror Symmetry) (all []Symmetry) {
	for _, s := range []Symmetry{func(c Cell) Cell { return c }, mirror} {
		for range order {
			all = append(all, s)
			previous := s
			s = func(c Cell) Cell { return turn(previous(c)) }
		}
	}
	return all
}

// Canonical returns the one sorted placing that a shape shares with all its shifts, rotations and reflections.
func (l *Lattice) Canonical(shape []Cell) []Cell {
	var best []Cell
	image := make([]Cell, len(shape))
	for _, symmetry := range l.symmetries {
		for i, c := range shape {
			image[i] = symmetry(c)
		}
		slices.SortFunc(image, Compare)
		shift := image[0]
		// A shift must take each cell to one that faces the same way.
		if l.Steps(shift)[0] != l.Steps(Cell{})[0] {
			shift.X--
		}
		for i := range image {
			image[i] = image[i].Sub(shift)
		}
		if best == nil || slices.CompareFunc(image, best, Compare) < 0 {
			best = append(best[:0], image...)
		}
	}
	return best
}
