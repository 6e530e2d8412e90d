package search

import "math"

const (
	unwanted = -1
	never    = math.MaxInt32
	// unreachable is a distance that no size can cover, and that is still safe to add to.
	unreachable = never / 2
)

// goal says which trees are of interest, by their size and their number of inner vertices.
type goal struct {
	// allowed is, by size, the most inner vertices that such a tree may have, or unwanted.
	allowed []int
	// smallest is, by inner vertices, the least size that allows so many, or never.
	smallest []int
	// rises holds, by inner vertices, a byte for each of the next eight: at least how much larger smallest is there.
	rises []uint64
	// largest is the largest wanted size, or 0.
	largest int
}

func newGoal(order int) goal {
	levels := order + 9 // a kernel may look eight past the last
	return goal{allowed: make([]int, order+1), smallest: make([]int, levels), rises: make([]uint64, levels)}
}

// aim wants, at each size from 2 up, the trees with at least leaves(size) leaves.
func (g *goal) aim(leaves func(size int) int) {
	for size := range g.allowed {
		g.allowed[size] = unwanted
		if size >= 2 {
			g.allowed[size] = max(size-max(leaves(size), 2), unwanted)
		}
	}
	g.index()
}

// index brings the rest up to date with allowed.
func (g *goal) index() {
	inner := 0
	g.largest = 0
	for size, allowed := range g.allowed {
		for ; inner <= allowed; inner++ {
			g.smallest[inner] = size
		}
		if allowed != unwanted {
			g.largest = size
		}
	}
	for ; inner < len(g.smallest); inner++ {
		g.smallest[inner] = never
	}
	for inner := len(g.smallest) - 2; inner >= 0; inner-- {
		// Eight steps of 9 leave a kernel room in the byte.
		step := min(g.smallest[inner+1]-g.smallest[inner], 9)
		g.rises[inner] = g.rises[inner+1]<<8 + uint64(step)*eachByte
	}
}

// first returns the first size from least to most at which a tree with so many inner vertices is of interest, or never.
func (g *goal) first(inner, least, most int) int {
	for size := max(least, g.smallest[inner]); size <= most; size++ {
		if g.allowed[size] >= inner {
			return size
		}
	}
	return never
}

// wants reports whether there is such a size.
func (g *goal) wants(inner, least, most int) bool { return g.first(inner, least, most) != never }
