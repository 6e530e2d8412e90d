package search

import "math/bits"

// This file is the bounds of outlook.go for a kernel's node. A mispredicted branch costs as much
// as all their arithmetic, so they count slots by thresholds and hardly loop.

const (
	// lightGain is the highest gain of a vertex that is not heavy.
	lightGain = heavyDegree - 2
	// A tally of gains is one word, whose byte g−1 counts the slots that gain g or more.
	eachGain = 0x01_01_01_01_01_01
	eachByte = 0x01_01_01_01_01_01_01_01
	topBits  = 0x80 * eachByte
)

// heavies sums up the heavy slots of a node. The bounds treat them as if as many as
// possible had the highest value, which can only make the bounds weaker.
type heavies struct {
	count, cuts, topCut int    // of the live ones; a cut is a degree less one
	gains, topGain      int    // of those that gain more than lightGain
	tally               uint64 // of the others
	heaviest            int    // the near slot of highest degree
}

// weigh looks at each heavy slot, and strikes off those that no longer are.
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
			h.count, h.cuts, h.topCut = h.count+1, h.cuts+degree-1, max(h.topCut, degree-1)
			if degree > topNear && bit.and(n.near).any() {
				h.heaviest, topNear = slot, degree
			}
		}
		if gain > lightGain {
			h.gains, h.topGain = h.gains+gain, max(h.topGain, gain)
		} else {
			h.tally += eachGain >> (8 * uint(lightGain-gain))
		}
	}
}

// promises reports whether the bounds leave room for a tree that the goal wants.
func (k *kernel[W]) promises(n *node[W], h *heavies) bool {
	live := n.near.or(n.far)
	light, open := live.minus(n.heavy), n.open.minus(n.heavy)
	ones, twos, fours := n.degree.ones, n.degree.twos, n.degree.fours
	farOnes, farTwos, farFours := n.farDegree.ones, n.farDegree.twos, n.farDegree.fours
	underCap := (*[lightGain]set[W])(k.underCap[heavyDegree-min(n.degreeCap, heavyDegree):])

	// To gain g, a slot needs degree g+1 and, unless it is open, g far neighbours.
	// degreeD holds the slots of degree D or more, and liveD counts the light live ones.
	degree2, degree3, degree4 := fours.or(twos), fours.or(twos.and(ones)), fours
	live2, live3, live4 := degree2.and(light).count(), degree3.and(light).count(), degree4.and(light).count()
	tally := h.tally +
		uint64(farFours.or(farTwos).or(farOnes).and(light).or(open).and(degree2).and(underCap[0]).count()) +
		uint64(farFours.or(farTwos).and(light).or(open).and(degree3).and(underCap[1]).count())<<8 +
		uint64(farFours.or(farTwos.and(farOnes)).and(light).or(open).and(degree4).and(underCap[2]).count())<<16
	var live5, live6, live7 int
	if !k.sparse {
		degree5, degree6, degree7 := fours.and(twos.or(ones)), fours.and(twos), fours.and(twos).and(ones)
		live5, live6, live7 = degree5.and(light).count(), degree6.and(light).count(), degree7.and(light).count()
		tally += uint64(farFours.and(light).or(open).and(degree5).and(underCap[3]).count())<<24 +
			uint64(farFours.and(farTwos.or(farOnes)).and(light).or(open).and(degree6).and(underCap[4]).count())<<32 +
			uint64(farFours.and(farTwos).and(light).or(open).and(degree7).and(underCap[5]).count())<<40
	}
	liveCount := live.count()
	most := n.size + n.spares + liveCount
	target := k.firstTarget(n, h, tally, most)
	if target > most {
		return false
	}

	// Any other size that the gains allow is larger, so the cycles need only be tried on this one.
	leftOut := most - target
	cuts := min(leftOut*h.topCut, h.cuts)
	leftOut = max(leftOut-h.count, 0)
	cuts += min(leftOut, live2) + min(leftOut, live3) + min(leftOut, live4) +
		min(leftOut, live5) + min(leftOut, live6) + min(leftOut, live7)
	twiceExcess := n.near.count() + h.cuts + live2 + live3 + live4 + live5 + live6 + live7 - liveCount
	return 2*cuts >= twiceExcess
}

// firstTarget returns the smallest size at which the gains allow a tree of interest, or more than most.
func (k *kernel[W]) firstTarget(n *node[W], h *heavies, tally uint64, most int) int {
	least, leastInner := n.size, 0
	if missing := k.required.minus(n.tree); missing.any() {
		distance := k.findFarthest(n, missing)
		if distance == unreachable {
			return never
		}
		least, leastInner = n.size+max(distance, missing.count()), n.inner+distance-1
	}
	goal := &k.walker.goal
	size, heavyGains := max(n.size+n.spares+n.ready.count(), 2), h.gains
	for inner, used := n.inner, 0; ; {
		level := max(inner, leastInner)
		target := goal.smallest[level]
		switch {
		case target > most:
			return never
		case target > size:
		case target >= least:
			return target
		default:
			if target := goal.first(level, least, min(size, most)); target != never {
				return target
			}
		}
		if heavyGains > 0 {
			inner, size, heavyGains = inner+1, size+min(h.topGain, heavyGains), heavyGains-h.topGain
			continue
		}
		if used >= int(uint8(tally)) {
			return never
		}

		// Try the next eight levels at once, a byte each, and go to the first that may do or else the last.
		ramp := (*[256]uint64)(ramps[maxSlots-used:])
		gained := ramp[uint8(tally)] + ramp[uint8(tally>>8)] + ramp[uint8(tally>>16)] +
			ramp[uint8(tally>>24)] + ramp[uint8(tally>>32)] + ramp[uint8(tally>>40)]
		needed := uint64(min(max(target-size, 0), 8*lightGain+1)) * eachByte
		if level == inner && target > size {
			needed += goal.rises[inner]
		}
		enough := ((gained|topBits)-needed)&topBits | 1<<63
		skipped := bits.TrailingZeros64(enough) / 8
		inner, used, size = inner+skipped+1, used+skipped+1, size+int(uint8(gained>>(8*skipped&63)))
	}
}

// ramps[maxSlots+c] holds min(j, c) in its j-th byte, from 1 to 8: what j more inner
// vertices gain from one threshold that c slots still reach. For c below 1 it is 0.
var ramps = func() (ramps [maxSlots + 256]uint64) {
	for c := range 256 {
		for j := 1; j <= 8; j++ {
			ramps[maxSlots+c] |= uint64(min(j, c)) << (8 * (j - 1))
		}
	}
	return ramps
}()
