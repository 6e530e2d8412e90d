package search

// run searches everything that the walker's position, just surveyed, can grow into.
func (k *kernel[W]) run() {
	k.load()
	k.search(0)
}

// load makes that position the first node.
func (k *kernel[W]) load() {
	p, s := &k.walker.position, &k.walker.survey
	if len(k.stack) <= len(s.live) {
		k.stack = make([]node[W], min(2*len(s.live), len(s.sites))+1)
	}
	n := &k.stack[0]
	*n = node[W]{size: len(p.tree), spares: len(p.spares), inner: p.inner, degreeCap: p.degreeCap()}
	var none set[W]
	k.required, k.passed, k.rootward = none, none, none

	slots := 0
	for _, list := range [2][]int{s.live, s.anchors} {
		for _, v := range list {
			s.sites[v].slot, k.vertex[slots] = int32(slots), int32(v)
			k.rows[slots], k.hidden[slots] = none, 0
			slots++
		}
	}
	for slot := range slots {
		k.loadSlot(n, slot)
	}
	k.anchors = n.tree
	k.sparse = !n.heavy.or(n.degree.fours.and(n.degree.ones.or(n.degree.twos))).any()
	all := n.tree.or(n.near).or(n.far)
	for i := range lightGain {
		k.underCap[i] = all
	}
	k.underCap[lightGain] = all.minus(k.passed)
}

func (k *kernel[W]) loadSlot(n *node[W], slot int) {
	p, s := &k.walker.position, &k.walker.survey
	v, bit := int(k.vertex[slot]), single[W](slot)
	site := &s.sites[v]
	n.degree.put(bit, int(site.degree))
	n.farDegree.put(bit, int(site.farDegree))
	if site.degree >= heavyDegree {
		n.heavy = n.heavy.or(bit)
	}
	if p.wasPassed[v] {
		k.passed = k.passed.or(bit)
	}
	if slot >= len(s.live) {
		n.tree, k.hidden[slot] = n.tree.or(bit), p.touches[v]
		if p.touches[v] >= 2 {
			n.ready = n.ready.or(k.rows[slot])
		} else {
			n.open = n.open.or(bit)
		}
		if p.capped && v == p.tree[0] {
			k.rootward = k.rows[slot]
		}
		return
	}
	if p.required[v] {
		k.required = k.required.or(bit)
	}
	var row set[W]
	neighbors := p.graph.Neighbors(v)
	s.work += len(neighbors)
	for _, w := range neighbors {
		if s.reached(w) {
			row = row.or(single[W](int(s.sites[w].slot)))
		}
	}
	if slot < s.near {
		parent := int(s.sites[site.parent].slot)
		row, k.rows[parent] = row.or(single[W](parent)), k.rows[parent].or(bit)
		n.near = n.near.or(bit)
	} else {
		n.far = n.far.or(bit)
	}
	k.rows[slot] = row
}
