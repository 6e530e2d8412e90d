package search

import (
	"slices"
	"testing"

	"flis/internal/engine"
	"flis/internal/engine/symmetry"
	"flis/internal/testkit"
)

// Optimal trees are so many that a wrong orbit under a cap would rarely change a value.
func TestOrbitsRespectTheCap(t *testing.T) {
	// The root 0 has the children 1 to 4. Under 1 are 5, 6 and 7; under 2 are 8 and 9.
	// The edges 5-6 and 8-9 keep them from being spare.
	g := testkit.Graph(10, [][2]int{{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 5}, {1, 6}, {1, 7}, {2, 8}, {2, 9}, {5, 6}, {8, 9}})
	for name, c := range map[string]struct {
		passed, taken, refused, want []int
	}{
		"alike":               {nil, []int{0, 1, 2, 3, 4}, []int{7}, []int{5, 6, 8, 9}},
		"one has been root":   {[]int{6}, []int{0, 1, 2, 3, 4}, []int{7}, []int{5}},
		"its parent has been": {[]int{1}, []int{0, 1, 2, 3, 4}, []int{7}, []int{5, 6}},
		"unequal parents":     {nil, []int{0, 1, 2, 3, 4, 7}, nil, []int{5, 6}},
	} {
		w := newWalker(variant{capped: true}.setting(engine.Problem{Graph: g}, false), engine.Never)
		w.goal.aim(func(int) int { return 2 })
		for _, v := range c.passed {
			w.position.refuse(v)
		}
		for _, v := range c.taken {
			w.position.take(v)
		}
		for _, v := range c.refused {
			w.position.refuse(v)
		}
		s := splitter{walker: w, colours: make([]int, g.Order())}
		got := symmetry.NewFinder(g).Orbit(s.colour(), 5, orbitWork).Members
		if slices.Sort(got); !slices.Equal(got, c.want) {
			t.Errorf("%s: the orbit is %v, want %v", name, got, c.want)
		}
	}
}
