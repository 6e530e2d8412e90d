package anneal

import (
	"math/bits"
	"slices"
)

// longestClimb bounds the walk that looks for a cycle, and so the cost of a move.
const longestClimb = 48

// weights define the energy. They are in sixteenths of a bit: a move that costs 16 more is half as likely.
type weights struct {
	target int // the size aimed at
	inner  int // the cost of an inner vertex
	growth int // the most that a vertex earns
}

// reward returns what the vertex that brings the tree to a size earns. At the target it pays for
// half an inner vertex, so that the tree drifts through the sizes nearby and branches come and go.
func (w weights) reward(size int) int {
	return max(min(w.inner/2+4*(w.target-size), w.growth), 0)
}

// step tries one random move near the tree.
func (a *annealer) step(w weights) {
	t := a.tree
	r := a.random.next()
	v := t.vertices[below(r, t.size())]
	neighbors := t.graph.Neighbors(v)
	if len(neighbors) == 0 {
		return
	}
	next := neighbors[below(r>>32, len(neighbors))]
	switch {
	case t.members.Has(next):
		if t.degree(v) == 1 && !a.required[v] && a.accepts(w, -1, -leavesAt(t.degree(next)-1)) {
			t.prune(v)
			a.moved(v)
		}
	case t.degree(next) == 1:
		if a.accepts(w, 1, leavesAt(t.degree(v))) {
			t.grow(next)
			a.moved(next)
		}
	case t.degree(next) == 2:
		a.tryExchange(w, next, v, t.attachment(next)^v)
	}
}

// tryExchange considers adding v, which touches the tree at from and to, in place of another vertex of the cycle it closes.
func (a *annealer) tryExchange(w weights, v, from, to int) {
	t := a.tree
	if t.degree(from) == 1 && t.size() > 2 && !a.required[from] && a.random.next()&3 != 0 {
		// Most exchanges move a leaf, which needs no look at the cycle.
		stem := t.attachment(from)
		change := leavesAt(t.degree(to)) - leavesAt(t.degree(stem)-1)
		if stem == to {
			change = 0
		}
		if a.accepts(w, 0, change) {
			t.prune(from)
			t.grow(v)
			a.moved(v)
		}
		return
	}
	path, top := a.pathBetween(from, to)
	if len(path) < 3 {
		return
	}
	cut := 1 + below(a.random.next(), len(path)-2)
	if t.degree(path[cut]) != 2 || a.required[path[cut]] {
		return
	}
	change := 0
	for _, side := range [2][2]int{{from, path[cut-1]}, {to, path[cut+1]}} {
		if gains, loses := side[0], side[1]; gains != loses {
			change += leavesAt(t.degree(gains)) - leavesAt(t.degree(loses)-1)
		}
	}
	if a.accepts(w, 0, change) {
		t.exchange(v, path, top, cut, t.leaves+change)
		a.moved(v)
	}
}

// pathBetween returns the path of the tree between two of its vertices and the
// index of its vertex nearest the root, or nil if the path is too long to look for.
func (a *annealer) pathBetween(from, to int) (path []int, top int) {
	t := a.tree
	a.visit++
	a.visited[from], a.visited[to] = a.visit, a.visit
	meeting := nobody
	for climb, x, y := 0, from, to; meeting == nobody; climb, x, y = climb+1, y, x {
		if climb == longestClimb {
			return nil, 0
		}
		if parent := t.parent(x); parent != nobody {
			if a.visited[parent] == a.visit {
				meeting = parent
			}
			x, a.visited[parent] = parent, a.visit
		}
	}
	path = a.path[:0]
	for v := from; v != meeting; v = t.parent(v) {
		path = append(path, v)
	}
	top = len(path)
	path = append(path, meeting)
	for v := to; v != meeting; v = t.parent(v) {
		path = append(path, v)
	}
	slices.Reverse(path[top+1:])
	a.path = path
	a.work += len(path) / 4
	return path, top
}

// accepts is the Metropolis rule, for a move that changes the vertices and the leaves by so many.
func (a *annealer) accepts(w weights, vertices, leaves int) bool {
	cost := w.inner*(vertices-leaves) - vertices*w.reward(a.tree.size()+max(vertices, 0))
	if cost <= 0 {
		return true
	}
	// Whole numbers only, as floating point rounds differently from one platform to the next.
	r := a.random.next()
	return cost <= 16*bits.TrailingZeros64(r)+int(r>>60)
}

// generator is SplitMix64 (Steele, Lea and Flood). Unlike math/rand's it is inlined.
type generator uint64

func (g *generator) next() uint64 {
	*g += 0x9e3779b97f4a7c15
	z := uint64(*g)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// below turns the low half of a random word into a number from 0 to n−1.
func below(r uint64, n int) int { return int(uint64(uint32(r)) * uint64(n) >> 32) }
