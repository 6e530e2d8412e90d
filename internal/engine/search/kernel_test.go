package search

import (
	"testing"

	"flis/internal/engine"
	"flis/internal/testkit"
)

// A bound that is too tight seldom loses the last optimal tree, but it soon shows in a count.
func TestTheKernelCountsAsTheWalkerDoesAmongHeavyVertices(t *testing.T) {
	r := testkit.Rand(10)
	for range scaled(60) {
		order, hubs := 22+r.IntN(10), r.IntN(12)
		density := 0.05 + 0.4*r.Float64()
		g := byRule(order, func(u, _ int) bool { return r.Float64() < density || u < hubs && r.IntN(3) == 0 })
		p := engine.Problem{Graph: g, Required: r.Perm(order)[:r.IntN(2)]}
		walked, fast := variant{}.plan(t, p), variant{kernelSlots: maxSlots}.plan(t, p)
		leaves := solve(t, walked).Leaves
		checkSolved(t, fast, solve(t, fast), leaves)
		if got, want := count(t, fast, leaves), count(t, walked, leaves); !sameCounts(got, want) {
			t.Fatalf("%s: counted %v, want %v", describe(fast), got, want)
		}
	}
}

// The kernel may be more hopeful than the walker where vertices are heavy, and must agree with it elsewhere.
func TestTheKernelHasTheWalkersBounds(t *testing.T) {
	r := testkit.Rand(11)
	for range scaled(300) {
		order := 20 + r.IntN(100)
		g := testkit.RandomGraph(r, order, (2+12*r.Float64()*r.Float64())/float64(order))
		w := newWalker(variant{capped: r.IntN(2) == 0}.setting(engine.Problem{Graph: g}, false), engine.Never)
		p, s, k := &w.position, &w.survey, &kernel[twoWords]{walker: w}
		for v := range r.IntN(order / 2) {
			p.refuse(v)
		}
		p.take(order - 1)
		for s.look(p, order); s.near > 0; s.look(p, order) {
			s.assess(p, &w.outlook)
			k.load()
			n, h := &k.stack[0], heavies{}
			k.weigh(n, &h)
			// Ask for just what the bounds allow at one level, and for a vertex more.
			for inner, size := range w.outlook.levels {
				for target := size; target <= size+1 && r.IntN(4) > 0; target++ {
					w.goal.aim(func(size int) int {
						if size != target {
							return never
						}
						return size - inner
					})
					got, want := k.promises(n, &h), w.outlook.promises(&w.goal)
					if got != want && (want || !n.heavy.any()) {
						t.Fatalf("%s with %v: the kernel says %v to %d vertices, %d inner", g.Graph6(), p.tree, got, target, inner)
					}
				}
			}
			if v := s.live[r.IntN(s.near)]; r.IntN(3) == 0 {
				p.refuse(v)
			} else {
				p.take(v)
			}
		}
	}
}
