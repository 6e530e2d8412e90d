package decomp

import (
	"math"
	"math/rand/v2"
	"slices"

	"flis/internal/engine"
)

// annealer improves a forest by rotations. A rotation swaps a vertex with its parent and changes
// only one bag, so it is cheap to judge, and rotations lead from any forest to any other.
type annealer struct {
	*Forest
	random *rand.Rand
	// The lists of the rotation being judged.
	bag, around          []member
	above, lower, higher []int32
}

const (
	// The temperature is the rise in cost, relative to that of the two vertices, that is accepted one time in e.
	hot, cold = 0.5, 0.05
	// Vertices are judged as if they cost at least this share of the mean, which frees the cheap ones to move.
	floorShare = 0.3
	// Vertices below this share of the mean cost are left alone.
	negligibleShare = 0.01
)

// anneal returns the best forest met within the given work. It changes the one it starts from.
func anneal(f *Forest, work int, random *rand.Rand, pulse engine.Pulse) (*Forest, error) {
	a := annealer{Forest: f, random: random}
	best, bestSeconds := f.order(), f.Seconds()
	var costly []int32
	pulsed := -workPerSecond
	for f.work = 0; f.work < work; {
		total := f.Seconds()
		if total < bestSeconds {
			best, bestSeconds = f.order(), total
		}
		mean := total / float64(len(f.nodes))
		costly = costly[:0]
		for v := range f.nodes {
			if p := f.nodes[v].parent; p != noParent && f.nodes[v].seconds+f.nodes[p].seconds > mean*negligibleShare {
				costly = append(costly, int32(v))
			}
		}
		f.work += 2 * len(f.nodes)
		temperature := hot * math.Pow(cold/hot, float64(f.work)/float64(work))
		for tries := 4 * len(costly); tries > 0 && f.work < work; tries-- {
			a.tryRotation(costly[random.IntN(len(costly))], temperature, mean*floorShare)
			if f.work-pulsed > workPerSecond/1000 {
				if err := pulse(); err != nil {
					return nil, err
				}
				pulsed = f.work
			}
		}
	}
	if f.Seconds() < bestSeconds {
		return f, nil
	}
	return FromOrder(f.graph, best), nil
}

// tryRotation lifts v above its parent u, if Metropolis's rule allows the change in cost.
func (a *annealer) tryRotation(v int32, temperature, floor float64) {
	a.work += 40
	u := a.nodes[v].parent
	if u == noParent {
		return
	}
	rising, sinking := &a.nodes[v], &a.nodes[u]

	// u keeps its other children, and takes those of v that it touches.
	a.lower, a.higher = a.lower[:0], append(a.higher[:0], u)
	for _, c := range sinking.children {
		if c != v {
			a.lower = append(a.lower, c)
		}
	}
	for _, c := range rising.children {
		if slices.ContainsFunc(a.nodes[c].bag, func(m member) bool { return m.vertex == u }) {
			a.lower = append(a.lower, c)
		} else {
			a.higher = append(a.higher, c)
		}
	}
	a.work += 4 * len(a.higher)
	a.around = append(append(a.around[:0], sinking.bag...), member{vertex: v})
	a.mark(a.around)
	a.above = a.neighborsIn(a.above[:0], a.around, u)
	a.unmark(a.around)
	var size int32
	if a.bag, size = a.gather(a.bag[:0], u, a.above, a.lower); len(a.bag) > MaxBag {
		return
	}

	// v takes over the subtree that u had, with its bag.
	before := rising.seconds + sinking.seconds
	whole := *sinking
	sinking.estimate, sinking.size, sinking.bag = a.estimate(a.bag, size, a.lower), size, a.bag
	seconds := a.seconds(whole.states, len(whole.bag), whole.size, a.higher)
	if rise := sinking.seconds + seconds - before; rise > 0 && rise > temperature*(before+floor)*a.random.ExpFloat64() {
		*sinking = whole
		return
	}
	rising.estimate, rising.size = whole.estimate, whole.size
	rising.seconds = seconds
	rising.bag, a.bag = whole.bag, rising.bag
	rising.children, a.higher = a.higher, rising.children
	sinking.children, a.lower = a.lower, sinking.children
	if rising.parent = sinking.parent; rising.parent != noParent {
		siblings := a.nodes[rising.parent].children
		siblings[slices.Index(siblings, u)] = v
	}
	sinking.parent = v
	for _, c := range sinking.children {
		a.nodes[c].parent = u
	}
}
