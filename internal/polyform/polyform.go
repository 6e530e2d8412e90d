// Package polyform lists the fully leafed shapes of an unbounded lattice, up to rotation and reflection.
//
// The inner cells of a tree are a smaller tree, its skeleton, and most leaves means fewest inner cells.
// So skeletons are grown a cell at a time, each up to symmetry, until some can carry enough leaves.
// No published value is used.
package polyform

import (
	"slices"

	"flis/internal/engine"
	"flis/internal/lattice"
)

type shape = []lattice.Cell

// MostInner is the most inner cells for which a listing takes no more than a few seconds.
func MostInner(l *lattice.Lattice) int {
	switch {
	case l.Dimensions == 3:
		return 7
	case l.Sides == 6:
		return 9
	case l.Sides == 4:
		return 11
	}
	return 14
}

// FullyLeafed visits each fully leafed shape of a positive size once, in a fixed order, until visit returns false.
func FullyLeafed(l *lattice.Lattice, size int, visit func(cells []lattice.Cell) bool, pulse engine.Pulse) error {
	if size <= 2 {
		visit(l.Canonical(l.AppendNeighbors(shape{{}}, lattice.Cell{})[:size]))
		return nil
	}
	found := shapeSet{lattice: l}
	for skeletons := []shape{{{}}}; len(found.shapes) == 0; {
		larger := shapeSet{lattice: l}
		for _, skeleton := range skeletons {
			if err := pulse(); err != nil {
				return err
			}
			buds := budsOf(l, skeleton)
			more := dress(l, slices.Clone(skeleton), buds, size, func(tree shape) bool {
				return !found.add(tree) || visit(slices.Clone(found.shapes[len(found.shapes)-1]))
			})
			if !more {
				return nil
			}
			for i := 0; i < len(buds) && len(found.shapes) == 0; i++ {
				larger.add(append(slices.Clip(skeleton), buds[i]))
			}
		}
		skeletons = larger.shapes
	}
	return nil
}

// budsOf returns the cells outside a tree that touch exactly one of its cells.
func budsOf(l *lattice.Lattice, tree shape) (buds shape) {
	for _, c := range tree {
		for _, step := range l.Steps(c) {
			if bud := c.Add(step); !slices.Contains(tree, bud) && touches(l, tree, bud) == 1 {
				buds = append(buds, bud)
			}
		}
	}
	return buds
}

func touches(l *lattice.Lattice, tree shape, c lattice.Cell) (count int) {
	for _, step := range l.Steps(c) {
		if slices.Contains(tree, c.Add(step)) {
			count++
		}
	}
	return count
}

// dress visits every way to bring a tree to a size with buds that do not touch each other. Each
// cell of the skeleton is then inner: if one were a leaf, a smaller skeleton would have served.
func dress(l *lattice.Lattice, tree, buds shape, size int, visit func(shape) bool) (more bool) {
	if len(tree) == size {
		return visit(tree)
	}
	for i := 0; len(tree)+len(buds)-i >= size; i++ {
		if touches(l, tree, buds[i]) == 1 && !dress(l, append(tree, buds[i]), buds[i+1:], size, visit) {
			return false
		}
	}
	return true
}

// shapeSet holds shapes up to symmetry, in the order of their adding.
type shapeSet struct {
	lattice *lattice.Lattice
	shapes  []shape
	seen    map[string]bool
}

func (s *shapeSet) add(cells shape) (isNew bool) {
	cells = s.lattice.Canonical(cells)
	key := make([]byte, 0, 3*len(cells))
	for _, c := range cells {
		key = append(key, byte(c.X), byte(c.Y), byte(c.Z))
	}
	if s.seen[string(key)] {
		return false
	}
	if s.seen == nil {
		s.seen = map[string]bool{}
	}
	s.shapes, s.seen[string(key)] = append(s.shapes, cells), true
	return true
}
