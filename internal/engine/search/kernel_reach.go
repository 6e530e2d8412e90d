package search

// dropUnreachable forgets the far vertices that no path of live vertices leads to.
func (k *kernel[W]) dropUnreachable(n *node[W]) {
	// A far vertex whose two degrees differ has a near neighbour, which leaves few to look at.
	all, far := &n.degree, &n.farDegree
	doubtful := n.far.minus(all.ones.xor(far.ones).or(all.twos.xor(far.twos)).or(all.fours.xor(far.fours)))
	reached := n.near.or(n.far).minus(doubtful)
	for doubtful.any() {
		before := doubtful
		for rest := doubtful; rest.any(); rest = rest.rest() {
			if slot := rest.first(); k.rows[slot].and(reached).any() {
				reached = reached.or(single[W](slot))
			}
		}
		if doubtful = doubtful.minus(reached); doubtful == before {
			n.far = n.far.minus(doubtful)
			return
		}
	}
}

// findFarthest notes the missing slot farthest from the tree and returns its distance, or unreachable.
func (k *kernel[W]) findFarthest(n *node[W], missing set[W]) int {
	distance := 1
	for layer, far := n.near, n.far; missing.minus(layer).any(); distance++ {
		if !layer.any() {
			return unreachable
		}
		missing = missing.minus(layer)
		layer = k.neighbors(layer).and(far)
		far = far.minus(layer)
	}
	k.farthest = missing.first()
	return distance
}

// towardsFarthest returns the near slots that begin a shortest way to the slot that findFarthest noted.
func (k *kernel[W]) towardsFarthest(n *node[W]) set[W] {
	layer := single[W](k.farthest)
	for live := n.near.or(n.far); !layer.and(n.near).any(); {
		live = live.minus(layer)
		layer = k.neighbors(layer).and(live)
	}
	return layer.and(n.near)
}

func (k *kernel[W]) neighbors(slots set[W]) (neighbors set[W]) {
	for ; slots.any(); slots = slots.rest() {
		neighbors = neighbors.or(k.rows[slots.first()])
	}
	return neighbors
}
