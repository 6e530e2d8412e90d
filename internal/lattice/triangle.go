package lattice

import "flis/internal/geom"

// triangleSteps is indexed by the parity of x+y. Even triangles point up, so they have a neighbour below.
var triangleSteps = [2][]Cell{{{Y: 1}, {X: 1}, {X: -1}}, {{Y: -1}, {X: 1}, {X: -1}}}

// Triangle is the lattice of polyiamonds.
var Triangle = &Lattice{
	Name:       "triangle",
	Title:      "Triangular lattice",
	Dimensions: 2,
	Sides:      3,
	Steps:      func(c Cell) []Cell { return triangleSteps[parity(c)] },
	Center: func(c Cell) geom.Point {
		return geom.Pt(float64(c.X)*halfRoot3, float64(3*c.Y-parity(c))/2)
	},
	MaxLeaves:  func(size int) int { return size/2 + 1 },
	pitch:      geom.Pt(halfRoot3, 1.5),
	rowShift:   levelRows,
	symmetries: generated(6, turnTriangle, func(c Cell) Cell { return Cell{X: -c.X, Y: c.Y} }),
	construct: func(_ *Lattice, size int) []Cell {
		return caterpillar(size, func(x int) Cell { return Cell{X: x} }, -1)
	},
}

func parity(c Cell) int { return (c.X + c.Y) & 1 }

// turnTriangle makes a sixth of a turn about the tip of the triangle at the origin.
func turnTriangle(c Cell) Cell {
	below := 3*c.Y - parity(c) + 2 // half units from that tip
	x, below := (c.X-below)/2, (3*c.X+below)/2
	return Cell{X: x, Y: (below - 1 - mod3(below-1)) / 3}
}

func mod3(n int) int { return (n%3 + 3) % 3 }
