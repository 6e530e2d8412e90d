// Package lattice holds the infinite lattices. Each is one file that fills in a Lattice.
package lattice

import (
	"iter"
	"math"

	"flis/internal/geom"
)

// Lattice is a tiling by regular polygons, or a stack of such layers.
// Neighbouring cells of a layer have their centres one unit apart.
type Lattice struct {
	Name  string // as in links and on the command line
	Title string
	// Dimensions is 2, or 3 for a lattice with layers.
	Dimensions int
	// Sides is the number of sides of a tile.
	Sides int
	// Steps leads from a cell to each of its neighbours. The caller must not change the slice.
	Steps func(Cell) []Cell
	// Center is where a cell lies within its layer.
	Center func(Cell) geom.Point
	// MaxLeaves is the published leaf function, for sizes of 2 and more. It is for display: no solver reads it.
	MaxLeaves func(size int) int

	// Cells stand roughly in upright columns and level rows, a pitch apart.
	// A cell's column is X, and its row is Y + rowShift(X).
	pitch    geom.Point
	rowShift func(x int) int
	// symmetries are the rotations and reflections that differ by more than a shift.
	symmetries []Symmetry
	// construct returns a fully leafed polyform, for sizes of 1 and more.
	construct func(l *Lattice, size int) []Cell
}

// All lists the lattices.
var All = []*Lattice{Square, Hex, Triangle, Cubic}

// Named returns the lattice of that name, or nil.
func Named(name string) *Lattice {
	for _, l := range All {
		if l.Name == name {
			return l
		}
	}
	return nil
}

// MaxConstructed is the largest size that Optimal accepts.
const MaxConstructed = 1_000_000

// Optimal returns a tree of 0 to MaxConstructed cells that has the most leaves possible.
func (l *Lattice) Optimal(size int) []Cell {
	if size == 0 {
		return []Cell{}
	}
	return l.construct(l, size)
}

// AppendNeighbors appends the cells that share a side, or a face, with c.
func (l *Lattice) AppendNeighbors(list []Cell, c Cell) []Cell {
	for _, step := range l.Steps(c) {
		list = append(list, c.Add(step))
	}
	return list
}

// Neighbors returns the cells that share a side, or a face, with c.
func (l *Lattice) Neighbors(c Cell) []Cell { return l.AppendNeighbors(nil, c) }

// Facing returns the outward direction of one side of c's tile.
func (l *Lattice) Facing(c Cell) geom.Point {
	return l.Center(c.Add(l.Steps(c)[0])).Sub(l.Center(c))
}

// Row returns the row in which a cell stands. Its column is its X.
func (l *Lattice) Row(c Cell) int { return c.Y + l.rowShift(c.X) }

// AtColumnRow is the inverse of Row.
func (l *Lattice) AtColumnRow(column, row, layer int) Cell {
	return Cell{column, row - l.rowShift(column), layer}
}

// Move returns the cell some columns to the right of c and some rows below it.
func (l *Lattice) Move(c Cell, columns, rows int) Cell {
	return l.AtColumnRow(c.X+columns, l.Row(c)+rows, c.Z)
}

// CellAt returns the cell of a layer whose tile holds p.
func (l *Lattice) CellAt(p geom.Point, layer int) Cell {
	c := l.AtColumnRow(int(math.Round(p.X/l.pitch.X)), int(math.Round(p.Y/l.pitch.Y)), layer)
	// A point outside a regular tile is nearer to the centre of the neighbour beyond some side.
	for moved := true; moved; {
		moved = false
		for _, step := range l.Steps(c) {
			if next := c.Add(step); l.Center(next).Dist(p) < l.Center(c).Dist(p) {
				c, moved = next, true
				break
			}
		}
	}
	return c
}

// CellsIn yields the cells of a layer whose centres lie in an area, with those centres.
func (l *Lattice) CellsIn(area geom.Rect, layer int) iter.Seq2[Cell, geom.Point] {
	return func(yield func(Cell, geom.Point) bool) {
		left, right := int(area.Min.X/l.pitch.X)-1, int(area.Max.X/l.pitch.X)+1
		top, bottom := int(area.Min.Y/l.pitch.Y)-2, int(area.Max.Y/l.pitch.Y)+2
		for row := top; row <= bottom; row++ {
			for column := left; column <= right; column++ {
				c := l.AtColumnRow(column, row, layer)
				if center := l.Center(c); area.Contains(center) && !yield(c, center) {
					return
				}
			}
		}
	}
}

// TileArea is the area of one tile.
func (l *Lattice) TileArea() float64 { return l.pitch.X * l.pitch.Y }

func levelRows(int) int { return 0 }
