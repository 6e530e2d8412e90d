package lattice

import (
	"math"

	"flis/internal/geom"
)

var (
	halfRoot3 = math.Sqrt(3) / 2
	hexSteps  = []Cell{{Y: -1}, {X: 1, Y: -1}, {X: 1}, {Y: 1}, {X: -1, Y: 1}, {X: -1}}
)

// Hex is the lattice of polyhexes, in axial coordinates. Its tiles have flat tops.
var Hex = &Lattice{
	Name:       "hex",
	Title:      "Hexagonal lattice",
	Dimensions: 2,
	Sides:      6,
	Steps:      func(Cell) []Cell { return hexSteps },
	Center: func(c Cell) geom.Point {
		return geom.Pt(float64(c.X)*halfRoot3, float64(c.Y)+float64(c.X)/2)
	},
	MaxLeaves: func(size int) int { return size/2 + 1 },
	pitch:     geom.Pt(halfRoot3, 1),
	rowShift:  func(x int) int { return x >> 1 },
	symmetries: generated(6,
		func(c Cell) Cell { return Cell{X: -c.Y, Y: c.X + c.Y} },
		func(c Cell) Cell { return Cell{X: c.Y, Y: c.X} }),
	construct: func(_ *Lattice, size int) []Cell {
		return caterpillar(size, func(x int) Cell { return Cell{X: x, Y: -x / 2} }, 1)
	},
}
