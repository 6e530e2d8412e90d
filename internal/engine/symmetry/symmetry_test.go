package symmetry

import (
	"slices"
	"testing"

	"flis/core/graph"
	"flis/internal/testkit"
)

const ample = 1 << 30

// extends is plain backtracking: can the images of the first vertices be completed to an automorphism that takes v to w?
func extends(g *graph.Graph, colours, images []int, v, w int) bool {
	next := len(images)
	if next == g.Order() {
		return true
	}
	for image := range g.Order() {
		fits := colours[image] == colours[next] && !slices.Contains(images, image) && (next != v || image == w)
		for u := 0; fits && u < next && colours[next] != Absent; u++ {
			fits = colours[u] == Absent || g.HasEdge(u, next) == g.HasEdge(images[u], image)
		}
		if fits && extends(g, colours, append(images, image), v, w) {
			return true
		}
	}
	return false
}

// checkCarry fails unless each member comes with an automorphism that leads to it.
func checkCarry(t *testing.T, g *graph.Graph, colours []int, orbit *Orbit) {
	t.Helper()
	for member, w := range orbit.Members {
		images := make([]int, g.Order())
		for v := range images {
			images[v] = v
		}
		orbit.Carry(member, images)
		ok := images[orbit.Members[0]] == w
		for v, image := range slices.Sorted(slices.Values(images)) {
			ok = ok && v == image && colours[images[v]] == colours[v]
		}
		for _, e := range g.Edges() {
			ok = ok && (colours[e[0]] == Absent || colours[e[1]] == Absent || g.HasEdge(images[e[0]], images[e[1]]))
		}
		if !ok {
			t.Fatalf("%s coloured %v: %v is no automorphism from %d to %d", g.Graph6(), colours, images, orbit.Members[0], w)
		}
	}
}

func checkOrbit(t *testing.T, f *Finder, colours []int, v int) {
	t.Helper()
	var want []int
	for w := range colours {
		if extends(f.graph, colours, nil, v, w) {
			want = append(want, w)
		}
	}
	orbit := f.Orbit(colours, v, ample)
	if got := slices.Sorted(slices.Values(orbit.Members)); !slices.Equal(got, want) || orbit.Rigid && len(want) > 1 {
		t.Fatalf("%s coloured %v: the orbit of %d is %v (rigid: %v), want %v", f.graph.Graph6(), colours, v, got, orbit.Rigid, want)
	}
	checkCarry(t, f.graph, colours, orbit)
}

func TestEverySmallGraph(t *testing.T) {
	r := testkit.Rand(1)
	for g := range testkit.SmallGraphs(6) {
		f := NewFinder(g)
		colours := make([]int, g.Order())
		for range 3 {
			for v, colour := range colours {
				if colour != Absent {
					checkOrbit(t, f, colours, v)
				}
			}
			if g.Order() > 0 {
				colours[r.IntN(g.Order())] = []int{Absent, 1}[r.IntN(2)]
			}
		}
	}
}

// Refinement alone tells no two vertices of a regular graph apart.
func TestUnionsOfCycles(t *testing.T) {
	r := testkit.Rand(2)
	for _, lengths := range [][]int{{3, 3, 6}, {4, 4, 3}, {5, 6}, {3, 3, 3}} {
		var edges [][2]int
		order := 0
		for _, length := range lengths {
			for i := range length {
				edges = append(edges, [2]int{order + i, order + (i+1)%length})
			}
			order += length
		}
		f := NewFinder(testkit.Relabel(r, testkit.Graph(order, edges)))
		for v := range order {
			checkOrbit(t, f, make([]int, order), v)
		}
	}
}

// The 4×4 rook's graph and the Shrikhande graph are strongly regular with the same parameters,
// so even with one vertex isolated their partitions look alike.
func TestRookAndShrikhandeStayApart(t *testing.T) {
	var edges [][2]int
	at := func(x, y int) int { return x%4*4 + y%4 }
	for v := range 16 {
		x, y := v/4, v%4
		for _, w := range []int{at(x+1, y), at(x+2, y), at(x, y+1), at(x, y+2)} {
			edges = append(edges, [2]int{v, w})
		}
		for _, w := range []int{at(x+1, y), at(x, y+1), at(x+1, y+1)} {
			edges = append(edges, [2]int{16 + v, 16 + w})
		}
	}
	g, colours := testkit.Graph(32, edges), make([]int, 32)
	for _, v := range []int{0, 16} {
		orbit := NewFinder(g).Orbit(colours, v, ample)
		if len(orbit.Members) != 16 || slices.Min(orbit.Members) != v || slices.Max(orbit.Members) != v+15 {
			t.Errorf("the orbit of %d is %v", v, orbit.Members)
		}
		checkCarry(t, g, colours, orbit)
	}
}

func TestLargeGroupsTakeLittleWork(t *testing.T) {
	var star [][2]int
	for leaf := range 300 {
		star = append(star, [2]int{leaf, 300})
	}
	r := testkit.Rand(3)
	for name, c := range map[string]struct {
		graph *graph.Graph
		want  int
	}{
		"star":          {testkit.Graph(301, star), 300},
		"K100":          {testkit.RandomGraph(r, 100, 1), 100},
		"Q8":            {testkit.Relabel(r, testkit.Hypercube(8)), 256},
		"tutte-coxeter": {testkit.Reference("tutte-coxeter").Graph, 30},
	} {
		colours := make([]int, c.graph.Order())
		orbit := NewFinder(c.graph).Orbit(colours, 0, 1<<20)
		if len(orbit.Members) != c.want {
			t.Errorf("%s: an orbit of %d, want %d", name, len(orbit.Members), c.want)
		}
		checkCarry(t, c.graph, colours, orbit)
	}
}

func TestABudgetLeavesPartOfTheOrbit(t *testing.T) {
	g := testkit.Hypercube(9)
	f, colours := NewFinder(g), make([]int, g.Order())
	orbit := f.Orbit(colours, 0, 100_000)
	if len(orbit.Members) == g.Order() || f.Work > 300_000 {
		t.Errorf("an orbit of %d after %d steps", len(orbit.Members), f.Work)
	}
	checkCarry(t, g, colours, orbit)
}
