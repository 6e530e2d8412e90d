package lattice

import (
	"iter"
	"slices"
)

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

// Placings yields each rotation and reflection of a shape, sorted. The slice is reused.
func (l *Lattice) Placings(shape []Cell) iter.Seq[[]Cell] {
	return func(yield func([]Cell) bool) {
		image := make([]Cell, len(shape))
		for _, symmetry := range l.symmetries {
			for i, c := range shape {
				image[i] = symmetry(c)
			}
			if slices.SortFunc(image, Compare); !yield(image) {
				return
			}
		}
	}
}

// IsShift reports whether adding d to every cell keeps the lattice as it is. On triangles, half of all d turn the cells over.
func (l *Lattice) IsShift(d Cell) bool { return l.Steps(d)[0] == l.Steps(Cell{})[0] }

// Canonical returns the one sorted placing that a shape shares with all its shifts, rotations and reflections.
func (l *Lattice) Canonical(shape []Cell) (best []Cell) {
	for image := range l.Placings(shape) {
		shift := image[0]
		if !l.IsShift(shift) {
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
