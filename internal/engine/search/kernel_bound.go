package search

// heavies sums up the heavy vertices of a node. The bounds treat them as if as
// many as possible had the highest value, which can only make the bounds weaker.
type heavies struct {
	count, degrees, topDegree int // of the live ones
	gains, topGain            int
	slot                      int // the near one of highest degree, or -1
}

// weigh looks at each heavy vertex, and strikes off those that no longer are.
func (k *kernel[W]) weigh(n *node[W], h *heavies) {
	live := n.near.or(n.far)
	present := live.or(n.tree)
	n.heavy = n.heavy.and(live.or(n.open))
	topNear := 0
	for rest := n.heavy; rest.any(); rest = rest.rest() {
		slot := rest.first()
		row, bit := k.rows[slot], single[W](slot)
		degree := row.and(present).count() + int(k.hidden[slot])
		if degree < heavyDegree {
			n.heavy = n.heavy.minus(bit)
			continue
		}
		gain := min(degree, n.degreeCap) - 1
		if bit.and(live).any() {
			gain = min(gain, row.and(n.far).count())
			h.count, h.degrees, h.topDegree = h.count+1, h.degrees+degree, max(h.topDegree, degree)
			if degree > topNear && bit.and(n.near).any() {
				h.slot, topNear = slot, degree
			}
		}
		h.gains, h.topGain = h.gains+gain, max(h.topGain, gain)
	}
}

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

// toRequired returns the fewest vertices that can bring in the missing required ones.
func (k *kernel[W]) toRequired(n *node[W], missing set[W]) int {
	count, distance := missing.count(), 1
	for layer, far := n.near, n.far; missing.minus(layer).any(); distance++ {
		if !layer.any() {
			return never / 2
		}
		missing = missing.minus(layer)
		var next set[W]
		for ; layer.any(); layer = layer.rest() {
			next = next.or(k.rows[layer.first()])
		}
		layer, far = next.and(far), far.minus(next)
	}
	return max(count, distance)
}

// assess applies the bounds of outlook.go. If they leave hope, it returns the slot to branch on.
func (k *kernel[W]) assess(n *node[W]) (slot int, promising bool) {
	k.dropUnreachable(n)
	h := heavies{slot: -1}
	if n.heavy.any() {
		k.weigh(n, &h)
	}
	least := n.size
	if missing := k.required.minus(n.tree); missing.any() {
		least += k.toRequired(n, missing)
	}
	live := n.near.or(n.far)
	light := live.minus(n.heavy)
	ones, twos, fours := n.degree.ones, n.degree.twos, n.degree.fours
	// atLeast[d] holds the slots of degree d or more.
	var atLeast [heavyDegree]set[W]
	atLeast[2], atLeast[3], atLeast[4] = fours.or(twos), fours.or(twos.and(ones)), fours
	atLeast[5], atLeast[6], atLeast[7] = fours.and(twos.or(ones)), fours.and(twos), fours.and(twos).and(ones)

	liveCount := live.count()
	ends := n.near.count() + h.degrees + ones.and(light).count() + 2*twos.and(light).count() + 4*fours.and(light).count()
	excess := ends/2 - liveCount
	most := n.size + n.spares + liveCount
	if h.count > 0 && excess <= h.degrees-h.count {
		most -= (max(excess, 0) + h.topDegree - 2) / (h.topDegree - 1)
	} else {
		excess -= h.degrees - h.count
		most -= h.count
		for degree, counted := heavyDegree-1, 0; degree >= 2 && excess > 0; degree-- {
			total := atLeast[degree].and(light).count()
			count := min(total-counted, int(uint32(excess+degree-2)/uint32(degree-1)))
			most, excess, counted = most-count, excess-count*(degree-1), total
		}
	}

	goal := &k.walker.goal
	smallest := goal.smallest
	inner, size := n.inner, max(n.size+n.spares+n.ready.count(), 2)
	if smallest[inner] > most {
		return 0, false
	}
	if size >= smallest[inner] && goal.wants(inner, least, min(size, most)) {
		return k.choose(n, h.slot), true
	}
	farOnes, farTwos, farFours := n.farDegree.ones, n.farDegree.twos, n.farDegree.fours
	var gains [heavyDegree - 1]set[W]
	gains[1], gains[2], gains[3] = farFours.or(farTwos).or(farOnes), farFours.or(farTwos), farFours.or(farTwos.and(farOnes))
	gains[4], gains[5], gains[6] = farFours, farFours.and(farTwos.or(farOnes)), farFours.and(farTwos)
	open := n.open.minus(n.heavy)
	counted := 0
	for gain := max(min(n.degreeCap-1, heavyDegree-2), h.topGain); gain > 0; gain-- {
		count := 0
		if gain <= heavyDegree-2 {
			able := gains[gain].and(light).or(open).and(atLeast[gain+1])
			if gain == n.degreeCap-1 {
				able = able.minus(k.passed)
			}
			total := able.count()
			count, counted = total-counted, total
		}
		for ; h.gains >= gain && gain <= h.topGain; h.gains -= gain {
			count++
		}
		for ; count > 0; count-- {
			inner, size = inner+1, size+gain
			if smallest[inner] > most {
				return 0, false
			}
			if size >= smallest[inner] && goal.wants(inner, least, min(size, most)) {
				return k.choose(n, h.slot), true
			}
		}
	}
	return 0, false
}

// choose returns the near slot to branch on: a required one, then a child of a capped root, then
// the one of highest degree, since either answer about it changes the most.
func (k *kernel[W]) choose(n *node[W], heaviest int) int {
	choice := n.near
	if urgent := choice.and(k.required.or(k.rootward)); urgent.any() {
		choice = urgent
	}
	if heavy := choice.and(n.heavy); heavy.any() {
		if heavy.and(single[W](heaviest)).any() {
			return heaviest
		}
		return heavy.first()
	}
	if better := choice.and(n.degree.fours); better.any() {
		choice = better
	}
	if better := choice.and(n.degree.twos); better.any() {
		choice = better
	}
	if better := choice.and(n.degree.ones); better.any() {
		choice = better
	}
	if better := choice.and(n.ready); better.any() {
		choice = better
	}
	return choice.first()
}
