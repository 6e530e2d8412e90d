package lattice

import "flis/internal/geom"

var squareSteps = []Cell{{X: 1}, {X: -1}, {Y: -1}, {Y: 1}}

var squareSymmetries = generated(4,
	func(c Cell) Cell { return Cell{-c.Y, c.X, c.Z} },
	func(c Cell) Cell { return Cell{-c.X, c.Y, c.Z} })

// Square is the lattice of polyominoes.
var Square = &Lattice{
	Name:       "square",
	Title:      "Square lattice",
	Dimensions: 2,
	Sides:      4,
	Steps:      func(Cell) []Cell { return squareSteps },
	Center:     squareCenter,
	MaxLeaves: func(size int) int {
		periods := (size - 2) / 4
		return max(2, size-4*periods-1) + 2*periods
	},
	pitch:      geom.Pt(1, 1),
	rowShift:   levelRows,
	symmetries: squareSymmetries,
	construct:  roundPolyomino,
}

func squareCenter(c Cell) geom.Point { return geom.Pt(float64(c.X), float64(c.Y)) }

// roundPolyomino starts from a cross and appends T-tetrominoes to its leaves: four cells for two
// more leaves, and optimal at each size on the way. A T fits when its fork is two steps from no
// other fork, which always holds at the rim. Going breadth first gives a bush in place of a long strip.
func roundPolyomino(l *Lattice, size int) []Cell {
	cells := l.AppendNeighbors([]Cell{{}}, Cell{})
	forks, isFork := []Cell{{}}, map[Cell]bool{{}: true}
	fits := func(fork Cell) bool {
		near := 0
		for _, step := range squareSteps {
			if isFork[fork.Add(step.Mul(2))] {
				near++
			}
		}
		return near == 1 && !isFork[fork]
	}
	for i := 0; len(cells) < size; i++ {
		for _, heading := range squareSteps {
			if fork := forks[i].Add(heading.Mul(2)); fits(fork) {
				side := Cell{X: -heading.Y, Y: heading.X}
				cells = append(cells, fork, fork.Add(heading), fork.Add(side), fork.Sub(side))
				forks, isFork[fork] = append(forks, fork), true
			}
		}
	}
	return cells[:size]
}
