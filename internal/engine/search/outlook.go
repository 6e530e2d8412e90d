package search

// Two bounds limit the trees that a position can grow into.
//
// Gains. Each vertex that joins the tree is the child of a vertex that is inner already or becomes
// so. Those that are inner already can have at most their near neighbours. Any other can have at
// most its gain: for a leaf of the tree, its near neighbours; for a live vertex, its far neighbours
// (a near one would close a cycle), and never all its neighbours, as one is its parent. So j more
// inner vertices bring at most the j largest gains.
//
// Cycles. The tree and the live vertices have some number of edges more than a tree on as many
// vertices would. Leaving out a vertex of degree d lowers that excess by at most d − 1, and it must
// come down to 0. So at least as many vertices are left out as it takes of the highest degrees.
//
// Besides, a required vertex at distance d takes d more vertices to reach, d − 1 of them inner.

// outlook is the two bounds at one position.
type outlook struct {
	least, most int   // no tree is smaller or larger
	inner       int   // inner vertices so far
	leastInner  int   // no tree has fewer
	free        int   // no tree without a further inner vertex is larger
	gains       []int // gains[g] vertices have the gain g
}

// assess works out the outlook of the position just surveyed, in the space of an old one.
func (s *survey) assess(p *position, o *outlook) {
	highest := 0
	for _, list := range [2][]int{s.live, s.anchors} {
		for _, v := range list {
			highest = max(highest, int(s.sites[v].degree))
		}
	}
	size := len(p.tree) + len(p.spares)
	o.least, o.inner = len(p.tree)+max(s.distance, p.missing), p.inner
	o.leastInner = p.inner + s.distance - 1
	o.gains = append(o.gains[:0], make([]int, highest+1)...)
	o.most = size + len(s.live) - s.fewestLeftOut(p, o.gains)

	// The first two vertices of a tree need no inner vertex.
	o.free = max(size, 2)
	clear(o.gains)
	degreeCap := p.degreeCap()
	count := func(v int, gain int32) { o.gains[max(min(int(gain), p.capAt(v, degreeCap)-1), 0)]++ }
	for _, v := range s.live {
		count(v, min(s.sites[v].farDegree, s.sites[v].degree-1))
	}
	for _, v := range s.anchors {
		if p.touches[v] >= 2 {
			o.free += int(s.sites[v].degree - p.touches[v])
		} else {
			count(v, s.sites[v].degree-1)
		}
	}
}

// fewestLeftOut is the cycle bound. It needs a zeroed counter for each degree.
func (s *survey) fewestLeftOut(p *position, byDegree []int) (leftOut int) {
	ends := s.near // of edges, with the tree drawn as one vertex
	for _, v := range s.live {
		byDegree[s.sites[v].degree]++
		ends += int(s.sites[v].degree)
	}
	excess := ends/2 - len(s.live)
	if len(p.tree) == 0 {
		excess++
	}
	for degree := len(byDegree) - 1; degree >= 2 && excess > 0; degree-- {
		count := min(byDegree[degree], (excess+degree-2)/(degree-1))
		leftOut += count
		excess -= count * (degree - 1)
	}
	return leftOut
}

// levels yields, for ever more inner vertices, a size that no tree with so many exceeds.
func (o *outlook) levels(yield func(inner, size int) bool) {
	inner, size := o.inner, min(o.free, o.most)
	if o.least > o.most || !yield(max(inner, o.leastInner), size) {
		return
	}
	for gain := len(o.gains) - 1; gain > 0; gain-- {
		for range o.gains[gain] {
			if size == o.most {
				return
			}
			inner, size = inner+1, min(size+gain, o.most)
			if !yield(max(inner, o.leastInner), size) {
				return
			}
		}
	}
}

// promises reports whether the bounds leave room for a tree that the goal wants.
func (o *outlook) promises(g *goal) bool {
	from := o.least
	for inner, size := range o.levels {
		if g.smallest[inner] > o.most {
			return false
		}
		if g.wants(inner, from, size) {
			return true
		}
		from = max(from, size+1)
	}
	return false
}

// slack returns by how many vertices, at the most, the bounds exceed what the goal asks for.
func (o *outlook) slack(g *goal) (slack int) {
	for inner, size := range o.levels {
		slack = max(slack, size-g.smallest[inner])
	}
	return slack
}
