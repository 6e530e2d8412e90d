package search

// survey describes what a position's tree can still grow into. A live vertex is near if it
// touches the tree, and far if it does not. An anchor is a tree vertex with a near neighbour.
type survey struct {
	live    []int // those that the tree can reach, nearest first
	near    int   // how many of them are near
	anchors []int
	sites   []site
	stamp   uint64
	// farthest is the missing required vertex farthest from the tree, and distance
	// how far that is: 0 if none is missing, and unreachable if one is lost.
	farthest, distance int
	work               int
}

// site is what the survey found out about a live vertex or an anchor.
type site struct {
	stamp     uint64 // the survey's own if the vertex is live and was reached
	distance  int32
	parent    int32 // the next vertex on a shortest way to the tree
	degree    int32 // neighbours in the tree or live
	farDegree int32 // far neighbours
	slot      int32 // in the kernel
}

func (s *survey) reached(v int) bool { return s.sites[v].stamp == s.stamp }

// look surveys the position as far as a tree of the largest size could reach,
// and sets aside the vertices that have become spare.
func (s *survey) look(p *position, largest int) {
	s.stamp++
	s.live, s.anchors = s.live[:0], s.anchors[:0]
	horizon := int32(largest - len(p.tree))
	if len(p.tree) == 0 {
		for v := range s.sites {
			if p.isLive(v) {
				s.reach(v, 1, 0)
			}
		}
	} else if horizon > 0 {
		for _, v := range p.tree {
			neighbors := p.graph.Neighbors(v)
			s.work += len(neighbors)
			for _, w := range neighbors {
				if p.isLive(w) {
					s.reach(w, 1, v)
				}
			}
		}
	}
	s.spread(p, horizon)
	s.setSparesAside(p)
	s.work += len(p.tree) + 16
}

func (s *survey) reach(v int, distance int32, parent int) {
	s.sites[v] = site{stamp: s.stamp, distance: distance, parent: int32(parent)}
	s.live = append(s.live, v)
}

// spread is a breadth-first search that also counts degrees.
func (s *survey) spread(p *position, horizon int32) {
	missing := p.missing
	s.distance = 0
	for i := 0; i < len(s.live); i++ {
		v := s.live[i]
		here := &s.sites[v]
		if p.required[v] {
			missing--
			s.farthest, s.distance = v, int(here.distance)
		}
		here.degree = p.touches[v]
		neighbors := p.graph.Neighbors(v)
		s.work += len(neighbors)
		for _, w := range neighbors {
			if !s.reached(w) {
				if here.distance >= horizon || !p.isLive(w) {
					continue
				}
				s.reach(w, here.distance+1, v)
			}
			here.degree++
			here.farDegree += 1 - p.touches[w]
		}
	}
	if missing > 0 {
		s.distance = unreachable
	}
}

// setSparesAside takes the spare vertices off the live list and finds the anchors of the other near ones.
func (s *survey) setSparesAside(p *position) {
	kept := s.live[:0]
	s.near = 0
	for _, v := range s.live {
		if p.touches[v] == 1 {
			parent := int(s.sites[v].parent)
			if s.sites[v].degree == 1 && p.touches[parent] >= 2 && !p.required[v] {
				p.decide(v, spare)
				s.sites[v].stamp = 0
				continue
			}
			if len(s.anchors) == 0 || s.anchors[len(s.anchors)-1] != parent {
				s.anchors = append(s.anchors, parent)
				s.sites[parent] = site{degree: p.touches[parent]}
			}
			s.sites[parent].degree++
			s.near++
		}
		kept = append(kept, v)
	}
	s.live = kept
}

// branchVertex chooses the near vertex to decide next, by the same preferences as the kernel.
func (s *survey) branchVertex(p *position) int {
	if p.missing > 0 {
		v := s.farthest
		for s.sites[v].distance > 1 {
			v = int(s.sites[v].parent)
		}
		return v
	}
	best, bestScore := 0, -1
	for _, v := range s.live[:s.near] {
		parent := int(s.sites[v].parent)
		score := 2 * int(s.sites[v].degree)
		if p.touches[parent] >= 2 {
			score++
		}
		if p.capped && parent == p.tree[0] {
			score += 2 * len(s.sites)
		}
		if score > bestScore {
			best, bestScore = v, score
		}
	}
	return best
}
