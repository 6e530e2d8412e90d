package search

import (
	"cmp"
	"math/big"
	"slices"

	"flis/internal/engine"
)

const (
	// smallOrder is the order up to which a search is over before any planning could pay.
	smallOrder = 20
	// The splits of a plan are from 2^fewestSplits to 2^mostSplits.
	fewestSplits, mostSplits = 3, 11
)

// setting is what every walker of one plan shares. It never changes.
type setting struct {
	problem       engine.Problem
	required      []bool
	requiredCount int
	roots         []int // in the order of their turns
	capped        bool  // see position
	// exhaustive says that every tree of interest is to be met once, and not merely the best found.
	exhaustive bool
	// kernelSlots is the most vertices that are left to a kernel. Only tests lower it.
	kernelSlots int
}

func newSetting(p engine.Problem, exhaustive bool) *setting {
	g := p.Graph
	s := &setting{problem: p, required: make([]bool, g.Order()), exhaustive: exhaustive, kernelSlots: maxSlots}
	for _, v := range p.Required {
		if !s.required[v] {
			s.required[v] = true
			s.requiredCount++
		}
	}
	s.roots = slices.Clone(p.Required)
	if len(s.roots) == 0 {
		s.roots = make([]int, g.Order())
		for v := range s.roots {
			s.roots[v] = v
		}
	}
	slices.SortFunc(s.roots, func(v, w int) int { return cmp.Or(len(g.Neighbors(w))-len(g.Neighbors(v)), v-w) })
	if len(p.Required) > 0 {
		s.roots = s.roots[:1] // it is in every tree
	} else if !exhaustive && g.Order() > smallOrder {
		// A cap pays where it bites, or where roots may be alike. Elsewhere it is better to be rid of the hubs.
		highest, lowest := len(g.Neighbors(s.roots[0])), len(g.Neighbors(s.roots[g.Order()-1]))
		s.capped = highest <= 8 || highest == lowest
	}
	return s
}

// effort is how much planning a problem is worth.
type effort struct {
	splits int
	pulses int // of local search
}

// effort keeps planning a small part of the whole. Its guess of the whole is a rule of thumb: where
// the largest trees have t of the n vertices, the search has about C(n, t)^(3/7) nodes.
func (s *setting) effort() effort {
	n := s.problem.Graph.Order()
	if n <= smallOrder {
		return effort{}
	}
	size := min(s.greedySize()*3/2, n/2, 64)
	if s.problem.Size > 0 {
		size = min(size, s.problem.Size)
	}
	logNodes := new(big.Int).Binomial(int64(n), int64(size)).BitLen() * 3 / 7
	splits := 1 << min(max(logNodes-12, fewestSplits), mostSplits)
	if n > maxSlots { // there are many roots, and nodes outside a kernel cost far more
		splits = max(splits, 4*maxSlots)
	}
	return effort{splits: splits, pulses: splits / 32}
}

// greedySize returns the size of the largest of some trees grown depth first, which together cover the graph.
func (s *setting) greedySize() (largest int) {
	p := newPosition(s)
	for _, root := range s.roots {
		if p.touches[root] > 0 || !p.isLive(root) {
			continue
		}
		start := len(p.tree)
		p.decide(root, taken)
		for stack := slices.Clone(p.graph.Neighbors(root)); len(stack) > 0; {
			v := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; p.isLive(v) {
				p.decide(v, taken)
				stack = append(stack, p.graph.Neighbors(v)...)
			}
		}
		largest = max(largest, len(p.tree)-start)
	}
	return largest
}
