package width

import (
	"slices"

	"flis/core/graph"
	"flis/internal/engine/width/decomp"
)

const noStep = -1

// step makes a table from the one before it in its chain, by adding either a vertex or the last
// table of another chain, the side. Every edge between the two has an end in both bags.
type step struct {
	// The steps from first to this one are those that this table rests on.
	first int
	// input is noStep at the start of a chain, and side is noStep where a vertex is added.
	input, side int

	vertex int
	// counted is false where the vertex has been added before, in another branch.
	counted  bool
	required bool
	// slot and neighbors are the vertex and its neighbours in the bag; toCome counts its others.
	slot, neighbors slots
	toCome          int

	// shared is what the two bags have in common, and sharedEdges the edges within it.
	shared      slots
	sharedEdges []slots

	outlook
	// volatile slots may change between outside, shut and neither in this step.
	volatile slots
}

// scheduler turns an elimination forest into steps. A chain follows the largest child upwards, so
// sides nest at most logarithmically deep.
type scheduler struct {
	graph  *graph.Graph
	forest *decomp.Forest
	steps  []step
	// lastAdded is the latest step that added each vertex.
	lastAdded []int
}

// chain is the first and the latest step of a chain under construction.
type chain struct{ first, last int }

// schedule returns the steps in the order to take them, with their sides and vertices but no slots yet.
func schedule(g *graph.Graph, forest *decomp.Forest) []step {
	s := scheduler{graph: g, forest: forest, lastAdded: slices.Repeat([]int{noStep}, g.Order())}
	s.steps = make([]step, 0, g.Order())
	roots := forest.Roots()
	if len(roots) == 0 {
		return nil
	}
	// Small components first, so that a long row of results is not carried past each of them.
	slices.SortStableFunc(roots, func(a, b int) int { return forest.Size(a) - forest.Size(b) })
	c := s.subtree(roots[0])
	for _, root := range roots[1:] {
		s.attach(&c, []int{root})
	}
	return s.steps
}

// subtree schedules a new chain that ends with the subtree of top and its bag.
func (s *scheduler) subtree(top int) chain {
	type level struct {
		vertex int
		light  []int
	}
	var path []level
	for v := top; ; {
		children := s.forest.Children(v)
		if len(children) == 0 {
			path = append(path, level{vertex: v})
			break
		}
		slices.SortStableFunc(children, func(a, b int) int { return s.forest.Size(b) - s.forest.Size(a) })
		path = append(path, level{v, children[1:]})
		v = children[0]
	}
	c := chain{first: len(s.steps), last: noStep}
	for _, l := range slices.Backward(path) {
		for _, group := range s.groups(l.light) {
			s.attach(&c, group)
		}
		s.add(&c, l.vertex)
		s.add(&c, s.graph.Neighbors(l.vertex)...)
	}
	return c
}

// groups gathers siblings under one whose bag holds theirs. They are joined to it while its table
// is small, and the large table of the main chain meets them all in one step. Narrow groups come first.
func (s *scheduler) groups(siblings []int) [][]int {
	if len(siblings) == 0 {
		return nil
	}
	var union []int
	bags := make(map[int]slots, len(siblings))
	for _, sibling := range siblings {
		for _, v := range s.forest.Bag(sibling) {
			if !slices.Contains(union, v) {
				union = append(union, v)
			}
			bags[sibling] |= 1 << slices.Index(union, v)
		}
	}
	slices.SortStableFunc(siblings, func(a, b int) int { return count(bags[b]) - count(bags[a]) })
	var groups [][]int
	var hosts []slots
	for _, sibling := range siblings {
		bag := bags[sibling]
		host := len(hosts) - 1
		for host >= 0 && bag&^hosts[host] != 0 {
			host--
		}
		if host < 0 {
			groups, hosts = append(groups, []int{sibling}), append(hosts, bag)
		} else {
			groups[host] = append(groups[host], sibling)
		}
	}
	slices.Reverse(groups)
	return groups
}

// attach brings the subtrees of a group into a chain. The bag of the first holds those of the others.
func (s *scheduler) attach(c *chain, group []int) {
	host := group[0]
	bag := s.forest.Bag(host)
	if len(group) == 1 && s.forest.Size(host) == 1 {
		s.add(c, append(bag, host)...)
		return
	}
	// A join adds no edge, so the chain takes in the side's end of any that would run between the two.
	isChainOnly := func(w int) bool { return s.lastAdded[w] >= c.first && !slices.Contains(bag, w) }
	for _, v := range bag {
		if neighbors := s.graph.Neighbors(v); len(neighbors) > hubDegree || slices.ContainsFunc(neighbors, isChainOnly) {
			s.add(c, v)
		}
	}
	side := s.subtree(host)
	for i := 1; i < len(group); i++ {
		s.attach(&side, group[i:i+1])
	}
	s.steps = append(s.steps, step{first: c.first, input: c.last, side: side.last})
	c.last = len(s.steps) - 1
}

// add schedules those of the vertices that the chain has not met.
func (s *scheduler) add(c *chain, vertices ...int) {
	for _, v := range vertices {
		if s.lastAdded[v] >= c.first {
			continue
		}
		s.steps = append(s.steps, step{first: c.first, input: c.last, side: noStep, vertex: v, counted: s.lastAdded[v] == noStep})
		c.last = len(s.steps) - 1
		s.lastAdded[v] = c.last
	}
}
