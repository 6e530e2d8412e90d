package lattice

import (
	"slices"

	"flis/internal/geom"
)

var (
	axisX, axisY, axisZ = Cell{X: 1}, Cell{Y: 1}, Cell{Z: 1}
	cubicSteps          = []Cell{{X: 1}, {X: -1}, {Y: -1}, {Y: 1}, {Z: 1}, {Z: -1}}
)

// Cubic is the lattice of polycubes.
var Cubic = &Lattice{
	Name:       "cubic",
	Title:      "Cubic lattice",
	Dimensions: 3,
	Sides:      4,
	Steps:      func(Cell) []Cell { return cubicSteps },
	Center:     squareCenter,
	MaxLeaves:  cubicMaxLeaves,
	pitch:      geom.Pt(1, 1),
	rowShift:   levelRows,
	symmetries: cubicSymmetries(),
	construct: func(l *Lattice, size int) []Cell {
		if size <= 7 || size == 13 || size == 19 || size == 25 {
			return joinedStars(l, size)
		}
		return spinedPolycube(size)
	},
}

// cubicSymmetries takes the z axis to each of the six directions, with each symmetry of the square about it.
func cubicSymmetries() (all []Symmetry) {
	cycle := func(c Cell) Cell { return Cell{c.Y, c.Z, c.X} }
	for _, tip := range generated(3, cycle, func(c Cell) Cell { return Cell{c.X, c.Y, -c.Z} }) {
		for _, spin := range squareSymmetries {
			all = append(all, func(c Cell) Cell { return tip(spin(c)) })
		}
	}
	return all
}

// cubicMaxLeaves applies the paper's f modulo 41. As printed, the formula is undefined at 82, 83 and 84.
func cubicMaxLeaves(size int) int {
	rest, offset := size%41, 2
	switch {
	case rest >= 28:
		offset = 4
	case rest >= 12:
		offset = 3
	}
	leaves := (2*rest+offset)/3 + 28*(size/41)
	if slices.Contains([]int{6, 7, 13, 19, 25}, size) {
		leaves++
	}
	return leaves
}

// joinedStars returns up to four 7-cell stars, each sharing a cell with an earlier one.
func joinedStars(l *Lattice, size int) []Cell {
	var cells []Cell
	for _, center := range []Cell{{}, {X: 2}, {X: 4}, {X: 2, Y: 2}} {
		for _, c := range l.AppendNeighbors([]Cell{center}, center) {
			if !slices.Contains(cells, c) {
				cells = append(cells, c)
			}
		}
	}
	return cells[:size]
}

// spinedPolycube lays pieces along the x axis, after Blondin Massé, de Carufel, Goupil and
// Samson (IWOCA 2017). Two crosses and a hub make the period of 41 cells and 28 leaves.
func spinedPolycube(size int) []Cell {
	var s spine
	periods, rest := (size-2)/41, (size-2)%41
	frontCap, backCap := rest >= 10, rest >= 26
	if frontCap {
		s.cap(s.at, axisX.Mul(-1), axisZ)
		s.at.X++
		rest -= 10
	} else {
		s.link(0)
	}
	if backCap {
		rest -= 10
	}
	for range periods {
		s.link(2)
		s.link(2)
		s.hub()
	}
	if rest%3 > 0 {
		s.link(rest%3 - 1)
	}
	for range rest / 3 {
		s.link(2)
	}
	if backCap {
		side, _ := s.axes()
		s.cap(s.at, axisX, side)
	} else {
		s.link(0)
	}
	return s.cells
}

type spine struct {
	cells []Cell
	at    Cell // the next cell of the spine
}

// axes alternate along the spine, so that the leaves of consecutive pieces do not touch.
func (s *spine) axes() (side, across Cell) {
	if s.at.X%2 == 1 {
		return axisY, axisZ
	}
	return axisZ, axisY
}

// cross adds a cell with a leaf each way along an axis.
func (s *spine) cross(c, axis Cell) { s.cells = append(s.cells, c, c.Add(axis), c.Sub(axis)) }

// link adds a spine cell with 0, 1 or 2 leaves.
func (s *spine) link(leaves int) {
	side, _ := s.axes()
	s.cross(s.at, side)
	s.cells = s.cells[:len(s.cells)-2+leaves]
	s.at.X++
}

// cap ends a branch with 11 cells: c and its two neighbours along wide, which have four leaves each.
func (s *spine) cap(c, out, wide Cell) {
	third := Cell{1 - out.X*out.X, 1 - out.Y*out.Y, 1 - out.Z*out.Z}.Sub(wide)
	s.cells = append(s.cells, c)
	for _, way := range []Cell{wide, wide.Mul(-1)} {
		fork := c.Add(way)
		s.cross(fork, third)
		s.cells = append(s.cells, fork.Add(way), fork.Add(out))
	}
}

// hub adds 35 cells: a spine cell with a capped arm to either side.
func (s *spine) hub() {
	side, across := s.axes()
	for _, way := range []Cell{side, side.Mul(-1)} {
		s.cross(s.at.Add(way), across)
		s.cross(s.at.Add(way.Mul(2)), axisX)
		s.cap(s.at.Add(way.Mul(3)), way, across)
	}
	s.link(0)
}
