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
	// reachInterval says at which depths to look for unreachable slots, which costs as much as a node and seldom finds any.
	reachInterval = 4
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
	farthest int // see findFarthest
	// underCap[heavyDegree−cap+g−1] holds the slots to which a degree cap allows the gain g.
	underCap [heavyDegree + lightGain]set[W]
	// sparse says that no slot has more than 4 neighbours.
	sparse bool
	stack  []node[W]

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
		// Ready slots of degree 1 have become spare, and far ones of degree 0 are out of reach.
		twoOrMore := n.degree.twos.or(n.degree.fours).or(n.heavy)
		spare := n.ready.minus(twoOrMore.or(k.required))
		n.spare, n.spares = n.spare.or(spare), n.spares+spare.count()
		n.near, n.ready, n.far = n.near.minus(spare), n.ready.minus(spare), n.far.and(twoOrMore.or(n.degree.ones))

		if n.size+n.spares >= w.goal.smallest[n.inner] {
			k.report(n)
		}
		if !n.near.any() {
			return
		}
		var h heavies
		if n.heavy.any() {
			k.weigh(n, &h)
		}
		if !k.promises(n, &h) {
			return
		}
		if depth%reachInterval == 0 {
			k.dropUnreachable(n)
		}
		slot := k.choose(n, h.heaviest)
		child := &k.stack[depth+1]
		*child = *n
		k.take(child, slot)
		k.search(depth + 1)

		refused := single[W](slot)
		n.near, n.ready = n.near.minus(refused), n.ready.minus(refused)
		n.degreeCap -= refused.and(k.rootward).count()
		n.degree.subtractRows(&k.rows, refused)
	}
}

// choose returns the near slot to branch on. The way to a required vertex and the children of a
// capped root come first, as the bounds are weak until they are known. Otherwise it is the slot
// of highest degree, since either answer about it changes the most.
func (k *kernel[W]) choose(n *node[W], heaviest int) int {
	choice := n.near
	if k.required.minus(n.tree).any() {
		choice = k.towardsFarthest(n)
	} else if rootward := choice.and(k.rootward); rootward.any() {
		choice = rootward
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
	n.near, n.far = n.near.or(children).minus(lost), n.far.minus(children)
	n.ready = n.ready.and(n.near)
	n.degreeCap -= lost.and(k.rootward).count()
	n.farDegree.subtractRows(&k.rows, children)
	n.degree.subtractRows(&k.rows, lost)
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
