package paper

// minPotentialSize is the least number of green vertices for which Proposition 3.1 holds.
// Algorithm 2 as printed omits this guard, and is wrong without it.
const minPotentialSize = 3

// potential computes Algorithm 1 for every n′ at once, in O(|V| + |E|): the optimistic
// subtree for n′ is a prefix of the one for n′+1. It holds scratch space only.
type potential struct {
	reached   []bool
	queue     []int // the component K, by distance from the inner vertices
	degrees   []int // of the queue's vertices, not counting red neighbours
	layerEnds []int // layerEnds[d] vertices are at distance at most d
	available []int // how many available vertices have each degree
	bounds    []int
}

func newPotential(order int) *potential {
	return &potential{reached: make([]bool, order), available: make([]int, order+1)}
}

// LeafPotential returns a slice whose entry j bounds the leaves of every extension of c by j
// vertices. It ends at the size of K, past which the potential is −∞, and is valid until the next call.
func (p *potential) LeafPotential(c *configuration) []int {
	p.partitionByDistance(c)
	room := len(p.queue) - len(c.subtree) + 1
	leaves := c.leaves
	bounds := append(p.bounds[:0], leaves)

	// Complete the subtree: each yellow neighbour of an inner vertex is one more leaf.
	for _, v := range p.queue[p.layerEnds[0]:p.layerEnds[1]] {
		if c.color[v] == yellow {
			leaves++
			bounds = append(bounds, leaves)
		}
	}

	// Then turn inner, one for each d, the available vertex of highest degree within distance d.
	highest, widest := 0, 0
	for d := 1; len(bounds) < room; d++ {
		if d < len(p.layerEnds) {
			for _, degree := range p.degrees[p.layerEnds[d-1]:p.layerEnds[d]] {
				p.available[degree]++
				highest = max(highest, degree)
			}
			widest = max(widest, highest)
		}
		for p.available[highest] == 0 {
			highest--
		}
		p.available[highest]--
		leaves--
		for range min(highest-1, room-len(bounds)) {
			leaves++
			bounds = append(bounds, leaves)
		}
	}
	clear(p.available[:widest+1])
	p.bounds = bounds
	return bounds
}

// partitionByDistance searches breadth first from the inner vertices, around the red ones.
func (p *potential) partitionByDistance(c *configuration) {
	for _, v := range p.queue {
		p.reached[v] = false
	}
	queue, degrees, layerEnds := p.queue[:0], p.degrees[:0], p.layerEnds[:0]
	for _, v := range c.subtree {
		if c.isInner(v) {
			p.reached[v] = true
			queue = append(queue, v)
		}
	}
	for start := 0; start < len(queue); {
		end := len(queue)
		layerEnds = append(layerEnds, end)
		for _, v := range queue[start:end] {
			degree := 0
			for _, w := range c.graph.Neighbors(v) {
				if c.color[w] == red {
					continue
				}
				degree++
				if !p.reached[w] {
					p.reached[w] = true
					queue = append(queue, w)
				}
			}
			degrees = append(degrees, degree)
		}
		start = end
	}
	p.queue, p.degrees, p.layerEnds = queue, degrees, layerEnds
}
