package lattice

// caterpillar lays a path along the spine and gives each of its inner cells one leaf, a step
// along Y, on alternate sides. That is optimal where no tree has a cell of degree above 3.
func caterpillar(size int, spine func(x int) Cell, firstSide int) []Cell {
	cells := []Cell{spine(0), spine(1)}
	for x, side := 1, firstSide; len(cells) < size; x, side = x+1, -side {
		cells = append(cells, spine(x+1), spine(x).Add(Cell{Y: side}))
	}
	return cells[:size]
}
