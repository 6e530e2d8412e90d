package board

import (
	"math/bits"
	"math/rand/v2"
)

// gaps draws how many pairs of vertices to pass over before the next edge of G(n, p),
// which spares a sparse graph a draw for each of its n² pairs.
type gaps struct {
	random *rand.PCG
	// noEdge[k] is the chance of no edge among 2^k pairs, in units of 2^-63.
	noEdge [30]uint64
}

const certain = 1 << 63

func newGaps(p float64, random *rand.PCG) *gaps {
	g := &gaps{random: random}
	chance := certain - uint64(p*certain)
	for k := range g.noEdge {
		g.noEdge[k], chance = chance, both(chance, chance)
	}
	return g
}

// both multiplies two chances.
func both(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return high<<1 | low>>63
}

// next finds, bit by bit, the longest gap whose chance is above a uniform draw.
func (g *gaps) next() (gap int) {
	draw, chance := g.random.Uint64()>>1, uint64(certain)
	for k := len(g.noEdge) - 1; k >= 0; k-- {
		if longer := both(chance, g.noEdge[k]); longer > draw {
			gap, chance = gap+1<<k, longer
		}
	}
	return gap
}
