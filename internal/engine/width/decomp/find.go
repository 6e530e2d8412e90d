package decomp

import (
	"math/rand/v2"
	"slices"

	"flis/core/graph"
	"flis/internal/engine"
)

const (
	// workPerSecond converts a forest's work to native CPU time.
	workPerSecond = 300_000_000
	// searchShare is the part of a forest's expected running time that is spent looking for a better one.
	searchShare = 0.15
)

// Find returns a good forest for the graph, or nil if it finds none whose bags fit. It spends time
// in proportion to the expected running time, up to about the given seconds. It is deterministic.
func Find(g *graph.Graph, seconds float64, pulse engine.Pulse) (*Forest, error) {
	if g.EdgeCount() > MaxBag*g.Order() {
		return nil, nil
	}
	order, degrees, err := leastDegreeOrder(g, pulse)
	if err != nil {
		return nil, err
	}
	var best *Forest
	if len(order) == g.Order() {
		best = fromOrder(g, order)
	}
	// Trees and chains that hang from the graph would only widen a front, so they go first.
	sweepSeconds := float64(20*g.Order()+5*g.EdgeCount()) * 20 / workPerSecond
	spent := 0.0
	for _, peeled := range []int32{1, 3} {
		fringe := slices.IndexFunc(degrees, func(degree int32) bool { return degree > peeled })
		if fringe < 0 {
			fringe = len(order)
		}
		if best != nil && spent+5*sweepSeconds > searchShare*best.Seconds() {
			break
		}
		for order := range sweeps(g, order[:fringe]) {
			if err := pulse(); err != nil {
				return nil, err
			}
			if f := fromOrder(g, order); f != nil && (best == nil || f.Seconds() < best.Seconds()) {
				best = f
			}
			spent += sweepSeconds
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
	// Rounds grow, as a good one lowers the running time and with it the time worth spending.
	round := float64(len(f.nodes)) * 3000 / workPerSecond
	for spent := 0.0; ; round *= 2 {
		left := min(seconds, searchShare*f.Seconds()) - spent
		if left <= round/2 {
			return f, nil
		}
		if left < 2*round {
			round = left
		}
		var err error
		if f, err = anneal(fromOrder(f.graph, f.order()), int(round*workPerSecond), random, pulse); err != nil {
			return nil, err
		}
		spent += round
	}
}
