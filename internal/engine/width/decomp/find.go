package decomp

import (
	"math"
	"math/rand/v2"
	"slices"

	"flis/core/graph"
	"flis/internal/engine"
)

const (
	// workPerSecond converts a forest's work to native CPU time.
	workPerSecond = 250_000_000
	// searchShare is the part of a forest's expected running time that is spent looking for a better one.
	searchShare = 0.15
	// The work, for each vertex, of building a forest and of one round of annealing.
	// Many short rounds from new roots do far better than a few long ones.
	buildWork = 200
	roundWork = 1200
	// A round goes on from the one before unless that ended this many times worse than the best.
	tolerance = 2
)

// Find returns a good forest for the graph, or nil if it finds none whose bags fit. It spends time
// in proportion to the expected running time, up to about the given seconds. It is deterministic.
func Find(g *graph.Graph, seconds float64, pulse engine.Pulse) (*Forest, error) {
	if g.EdgeCount() > MaxBag*g.Order() {
		return nil, nil
	}
	order, degrees, err := leastDegreeOrder(g, 0, pulse)
	if err != nil {
		return nil, err
	}
	var best *Forest
	if len(order) == g.Order() {
		best = FromOrder(g, order)
	}
	if best != nil && secondsOf(3*buildWork*g.Order()) < searchShare*best.Seconds() {
		shallow, _, err := leastDegreeOrder(g, 2, pulse)
		if err != nil {
			return nil, err
		}
		if len(shallow) == g.Order() {
			best = better(best, FromOrder(g, shallow))
		}
	}
	// Trees and chains that hang from the graph would only widen a front, so they go first.
	spent, tried := 0.0, -1
	for _, peeled := range []int32{1, 3} {
		fringe := slices.IndexFunc(degrees, func(degree int32) bool { return degree > peeled })
		if fringe < 0 {
			fringe = len(order)
		}
		if fringe == tried {
			break
		}
		tried = fringe
		for sweep := range sweeps(g, order[:fringe]) {
			if spent += secondsOf(buildWork * g.Order()); best != nil && spent > min(seconds, searchShare*best.Seconds()) {
				break
			}
			if err := pulse(); err != nil {
				return nil, err
			}
			best = better(best, FromOrder(g, sweep))
		}
	}
	if best == nil {
		return nil, nil
	}
	return best.Improve(seconds, pulse)
}

// Improve returns a forest at least as good, and leaves this one as it is. It spends time in
// proportion to the expected running time, up to about the given seconds.
func (f *Forest) Improve(seconds float64, pulse engine.Pulse) (*Forest, error) {
	random := rand.New(rand.NewPCG(1, uint64(seconds*1000)))
	round := secondsOf((roundWork + 3*buildWork) * len(f.nodes))
	best, current := f, f
	lastGain := 0.0
	for spent := round; round > 0; spent += round {
		// The search also ends once it has long found nothing, with more patience before a longer run.
		patience := 2*lastGain + 5*round + 0.1*math.Sqrt(best.Seconds())
		if spent > min(seconds, searchShare*best.Seconds(), patience) {
			break
		}
		var start *Forest
		for range random.IntN(4) {
			if err := pulse(); err != nil {
				return nil, err
			}
			start = better(start, FromOrder(f.graph, current.rerooted(current.randomTip(random))))
		}
		if start == nil {
			start = FromOrder(f.graph, current.order())
		}
		next, err := anneal(start, roundWork*len(f.nodes), random, pulse)
		if err != nil {
			return nil, err
		}
		if next.Seconds() < 0.95*best.Seconds() {
			lastGain = spent
		}
		if best = better(best, next); next.Seconds() < tolerance*best.Seconds() {
			current = next
		}
	}
	return best, nil
}

func secondsOf(work int) float64 { return float64(work) / workPerSecond }

// better returns the quicker of two forests, either of which may be nil.
func better(a, b *Forest) *Forest {
	if a == nil || b != nil && b.Seconds() < a.Seconds() {
		return b
	}
	return a
}
