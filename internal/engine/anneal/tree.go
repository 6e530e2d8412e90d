package anneal

import (
	"flis/core/graph"
	"flis/internal/engine/vertexset"
)

const nobody = -1

// tree is an induced tree that changes one vertex at a time.
type tree struct {
	graph    *graph.Graph
	vertices []int
	members  vertexset.Set
	sites    []site
	leaves   int
}

// site is what the tree knows about one vertex of the graph, inside it or not.
type site struct {
	touches int32 // its neighbours in the tree
	sum     int32 // the exclusive or of those, which names the neighbour when there is just one
	parent  int32 // towards an arbitrary root, whose own is nobody
	index   int32 // in tree.vertices
}

func newTree(g *graph.Graph) *tree {
	return &tree{graph: g, members: vertexset.Of(g.Order(), nil), sites: make([]site, g.Order())}
}

func (t *tree) size() int        { return len(t.vertices) }
func (t *tree) degree(v int) int { return int(t.sites[v].touches) }
func (t *tree) parent(v int) int { return int(t.sites[v].parent) }

// attachment returns the one neighbour that v has in the tree.
func (t *tree) attachment(v int) int { return int(t.sites[v].sum) }

// insert and erase keep everything right but the parents and the leaves.
func (t *tree) insert(v int) {
	t.sites[v].index = int32(len(t.vertices))
	t.vertices = append(t.vertices, v)
	t.toggle(v, 1)
}

func (t *tree) erase(v int) {
	index, last := t.sites[v].index, t.vertices[len(t.vertices)-1]
	t.vertices[index], t.sites[last].index = last, index
	t.vertices = t.vertices[:len(t.vertices)-1]
	t.toggle(v, -1)
}

func (t *tree) toggle(v int, change int32) {
	t.members.Toggle(v)
	for _, w := range t.graph.Neighbors(v) {
		s := &t.sites[w]
		s.touches += change
		s.sum ^= int32(v)
	}
}

// load replaces the tree by the one that the vertices induce.
func (t *tree) load(vertices []int) {
	for t.size() > 0 {
		t.erase(t.vertices[0])
	}
	t.leaves = 0
	for _, v := range vertices {
		t.insert(v)
	}
	queue := append(make([]int, 0, len(vertices)), vertices[0])
	t.sites[queue[0]].parent = nobody
	for i := 0; i < len(queue); i++ {
		v := queue[i]
		if t.degree(v) == 1 {
			t.leaves++
		}
		for _, w := range t.graph.Neighbors(v) {
			if t.members.Has(w) && w != t.parent(v) {
				t.sites[w].parent = int32(v)
				queue = append(queue, w)
			}
		}
	}
}

// leavesAt returns the leaves that a tree gains when a vertex of the given degree gets a child.
func leavesAt(degree int) int {
	switch degree {
	case 0:
		return 2
	case 1:
		return 0
	}
	return 1
}

// grow adds a vertex that touches the tree once.
func (t *tree) grow(v int) {
	parent := t.attachment(v)
	t.leaves += leavesAt(t.degree(parent))
	t.sites[v].parent = int32(parent)
	t.insert(v)
}

// prune removes a leaf.
func (t *tree) prune(v int) {
	neighbor := t.attachment(v)
	if t.parent(v) == nobody {
		t.sites[neighbor].parent = nobody
	}
	t.erase(v)
	t.leaves -= leavesAt(t.degree(neighbor))
}

// exchange adds v, which closes a cycle through its two neighbours, and removes path[cut] from that
// cycle. The path runs through the tree from one neighbour to the other and is nearest the root at
// path[top]. The vertex removed must have no neighbour off the cycle, and leaves is the new count.
func (t *tree) exchange(v int, path []int, top, cut, leaves int) {
	// The part that loses its way to the root is turned round, to hang from v.
	first, step, other := 0, 1, path[len(path)-1]
	if cut > top {
		first, step, other = len(path)-1, -1, path[0]
	}
	if cut == top { // it is the root, as it has no neighbour off the cycle
		if top+1 < len(path) {
			t.sites[path[top+1]].parent = nobody
		} else {
			other = nobody
		}
	}
	t.sites[v].parent = int32(other)
	parent := v
	for i := first; i != cut; i += step {
		t.sites[path[i]].parent, parent = int32(parent), path[i]
	}
	t.erase(path[cut])
	t.insert(v)
	t.leaves = leaves
}
