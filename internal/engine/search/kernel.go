package search

// The kernel is the walker's search again, for a position with at most 128 live vertices and
// anchors, which is where nearly all the time goes. They are renumbered into slots so that a set is
// one or two machine words, and a node is a small value that is copied instead of undone.
//
// Degrees are kept bit-sliced: three sets hold the binary digits of every slot's degree. Losing a
// vertex updates all degrees in five operations, and "the slots of degree 5 or more" takes two,
// so the bounds need no loop over vertices. The digits give the degree modulo 8 only. The few
// vertices of higher degree are called heavy, and are counted one by one until they drop below 8.

const (
	maxSlots    = 128
	heavyDegree = 8
	// nodeWork is the cost of a node, in the units of pulseInterval.
	nodeWork = 16
)

type kernel[W width] struct {
	walker *walker
	rows   [maxSlots]set[W] // the neighbours of each slot
	vertex [maxSlots]int32
	// hidden counts an anchor's neighbours in the tree that have no slot.
	hidden           [maxSlots]int32
	anchors          set[W]
	required, passed set[W]
	// rootward holds the neighbours of a capped root, which are decided first.
	rootward set[W]
	stack    []node[W]

	treeBuffer, spareBuffer []int
}

// node is a position within the kernel.
type node[W width] struct {
	tree, spare set[W]
	open        set[W] // the leaves of the tree
	near, far   set[W]
	ready       set[W] // near, with a parent that is inner already
	heavy       set[W]
	degree      counters[W] // neighbours in the tree or live
	farDegree   counters[W]

	size, spares, inner int // also of the part without slots
	degreeCap           int
}

// run searches everything that the walker's position, just surveyed, can grow into.
func (k *kernel[W]) run() {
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
		k.load(n, slot)
	}
	k.anchors = n.tree
	k.search(0)
}

// load enters one slot into the first node.
func (k *kernel[W]) load(n *node[W], slot int) {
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

// search takes or refuses one near vertex after another, for as long as the bounds allow.
func (k *kernel[W]) search(depth int) {
	w := k.walker
	n := &k.stack[depth]
	for {
		if w.survey.work += nodeWork; w.survey.work >= pulseInterval || w.err != nil {
			if !w.spend(0) {
				return
			}
		}
		degree := &n.degree
		if lone := n.ready.minus(degree.twos.or(degree.fours).or(n.heavy).or(k.required)); lone.any() {
			n.spare, n.spares = n.spare.or(lone), n.spares+lone.count()
			n.near, n.ready = n.near.minus(lone), n.ready.minus(lone)
		}
		if n.size+n.spares >= w.goal.smallest[n.inner] {
			k.report(n)
		}
		if !n.near.any() {
			return
		}
		slot, promising := k.assess(n)
		if !promising {
			return
		}
		child := &k.stack[depth+1]
		*child = *n
		k.take(child, slot)
		k.search(depth + 1)
		k.lose(n, single[W](slot))
	}
}

func (k *kernel[W]) take(n *node[W], slot int) {
	row, bit := k.rows[slot], single[W](slot)
	stem := row.and(n.tree)
	parent := stem.first()
	if n.open.and(stem).any() && n.size > 1 {
		n.open, n.ready = n.open.minus(stem), n.ready.or(k.rows[parent].and(n.near))
		n.inner++
	}
	n.tree, n.open, n.near = n.tree.or(bit), n.open.or(bit), n.near.minus(bit)
	n.size++

	lost := row.and(n.near)
	if siblings := k.rows[parent].and(n.near); siblings.any() {
		degree := int(k.hidden[parent]) + k.rows[parent].and(n.tree).count()
		if degree >= n.degreeCap || degree+1 == n.degreeCap && stem.and(k.passed).any() {
			lost = lost.or(siblings)
		}
	}
	children := row.and(n.far)
	n.near, n.far = n.near.or(children), n.far.minus(children)
	n.farDegree.subtractRows(&k.rows, children)
	k.lose(n, lost)
}

// lose removes near vertices for good.
func (k *kernel[W]) lose(n *node[W], lost set[W]) {
	n.near = n.near.minus(lost)
	n.ready = n.ready.and(n.near)
	n.degree.subtractRows(&k.rows, lost)
	if rootward := lost.and(k.rootward); rootward.any() {
		n.degreeCap -= rootward.count()
	}
}

// report passes the node's tree on, if it is of interest.
func (k *kernel[W]) report(n *node[W]) {
	w := k.walker
	if w.exhaustive && n.near.any() || k.required.minus(n.tree).any() || !w.goal.wants(n.inner, n.size, n.size+n.spares) {
		return
	}
	k.treeBuffer = k.appendVertices(append(k.treeBuffer[:0], w.position.tree...), n.tree.minus(k.anchors))
	k.spareBuffer = k.appendVertices(append(k.spareBuffer[:0], w.position.spares...), n.spare)
	w.found(k.treeBuffer, k.spareBuffer, n.inner)
}

func (k *kernel[W]) appendVertices(vertices []int, slots set[W]) []int {
	for ; slots.any(); slots = slots.rest() {
		vertices = append(vertices, int(k.vertex[slots.first()]))
	}
	return vertices
}
