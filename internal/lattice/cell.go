package lattice

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Cell is a cell's coordinates. Z is 0 in the plane.
type Cell struct{ X, Y, Z int }

// Reach is the largest coordinate that a named cell may have. It keeps drawing and hit-testing exact.
const Reach = 1_000_000

func (c Cell) Add(d Cell) Cell { return Cell{c.X + d.X, c.Y + d.Y, c.Z + d.Z} }
func (c Cell) Sub(d Cell) Cell { return Cell{c.X - d.X, c.Y - d.Y, c.Z - d.Z} }
func (c Cell) Mul(k int) Cell  { return Cell{c.X * k, c.Y * k, c.Z * k} }

// InReach reports whether every coordinate is within Reach.
func (c Cell) InReach() bool { return min(c.X, c.Y, c.Z) >= -Reach && max(c.X, c.Y, c.Z) <= Reach }

// Compare orders cells by layer, then by Y, then by X.
func Compare(a, b Cell) int {
	return cmp.Or(cmp.Compare(a.Z, b.Z), cmp.Compare(a.Y, b.Y), cmp.Compare(a.X, b.X))
}

// Sorted returns the cells in the order of Compare, as a new slice.
func Sorted(cells []Cell) []Cell { return slices.SortedFunc(slices.Values(cells), Compare) }

// Coordinates returns the two or three coordinates of c.
func (l *Lattice) Coordinates(c Cell) []int { return []int{c.X, c.Y, c.Z}[:l.Dimensions] }

// CellName returns a name such as "2,-1".
func (l *Lattice) CellName(c Cell) string {
	name := strconv.Itoa(c.X) + "," + strconv.Itoa(c.Y)
	if l.Dimensions == 3 {
		name += "," + strconv.Itoa(c.Z)
	}
	return name
}

// ParseCell is the inverse of CellName.
func (l *Lattice) ParseCell(name string) (c Cell, ok bool) {
	fields := strings.Split(name, ",")
	if len(fields) != l.Dimensions {
		return Cell{}, false
	}
	var xyz [3]int
	for i, field := range fields {
		var err error
		if xyz[i], err = strconv.Atoi(strings.TrimSpace(field)); err != nil {
			return Cell{}, false
		}
	}
	c = Cell{xyz[0], xyz[1], xyz[2]}
	return c, c.InReach()
}
