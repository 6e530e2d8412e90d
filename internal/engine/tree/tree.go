// Package tree computes the leaf function of a forest in polynomial time, after Section 4 of
// Blondin Massé et al., "Fully leafed induced subtrees" (arXiv 1709.09808).
//
// The paper roots the tree at both ends of every edge, in O(n³Δ). Here it is rooted once, and
// each subtree is met at its topmost vertex. Merging two tables costs the product of their
// lengths, which adds up to O(n²).
package tree

import (
	"math"
	"slices"

	"flis/core/graph"
	"flis/internal/engine"
)

// The recorded shares are most of the memory, so they are kept in 16 bits.
const maxOrder = math.MaxUint16

// Applies reports whether this engine can solve the problem.
func Applies(p engine.Problem) bool {
	return len(p.Required) == 0 && p.Graph.Order() <= maxOrder && p.Graph.IsForest()
}

// table is the leaf function of a rooted tree or forest, by size. A lone root counts as a leaf.
type table []int32

// node is a vertex of the rooted forest, with the choices from which its subtrees are rebuilt.
type node struct {
	parent   int
	pendants []int // children without children; they are all alike, so they merge in one step
	branches []int // the other children, largest first
	// shares[j][i] of i vertices go to part j+1 when parts 0 to j+1 are merged.
	// The parts are the branches and then the pendants.
	shares [][]uint16
}

const noParent = -1

// top names an optimal subtree: the best one rooted at a vertex, perhaps with that vertex's parent as one more leaf.
type top struct {
	leaves     int32
	vertex     int
	withParent bool
}

// Solve computes the leaf function of a problem to which the engine applies, into the record.
func Solve(p engine.Problem, record *engine.Record, pulse engine.Pulse) error {
	nodes, bottomUp := root(p.Graph)
	best := make([]top, len(nodes)+1)
	tables := make([]table, len(nodes))
	for _, v := range bottomUp {
		if err := pulse(); err != nil {
			return err
		}
		tables[v] = nodes[v].rootedTable(tables)
		for size := 1; size < len(tables[v]); size++ {
			leaves := tables[v][size]
			if size >= 2 && leaves > best[size].leaves {
				best[size] = top{leaves, v, false}
			}
			if nodes[v].parent != noParent && leaves+1 > best[size+1].leaves {
				best[size+1] = top{leaves + 1, v, true}
			}
		}
	}
	for size, t := range best {
		if t.leaves > 0 {
			record.OfferLazily(size, int(t.leaves), func() []int { return rebuild(nodes, t, size) })
		}
	}
	record.Settle(p)
	return nil
}

// root hangs each component from its smallest vertex, and lists children before their parents.
func root(g *graph.Graph) (nodes []node, bottomUp []int) {
	nodes = make([]node, g.Order())
	weight := make([]int, g.Order())
	bottomUp = slices.Concat(g.Components()...)
	slices.Reverse(bottomUp)
	for _, v := range bottomUp {
		n := &nodes[v]
		n.parent, weight[v] = noParent, 1
		for _, w := range g.Neighbors(v) {
			switch weight[w] {
			case 0:
				n.parent = w
			case 1:
				n.pendants = append(n.pendants, w)
			default:
				n.branches = append(n.branches, w)
			}
			weight[v] += weight[w]
		}
		slices.SortStableFunc(n.branches, func(a, b int) int { return weight[b] - weight[a] })
	}
	return nodes, bottomUp
}

// rootedTable is Lemma 4.2: the table of the children's forest, shifted by the root.
// It takes over the children's tables.
func (n *node) rootedTable(tables []table) table {
	parts := make([]table, 0, len(n.branches)+1)
	for _, child := range n.branches {
		parts = append(parts, tables[child])
		tables[child] = nil
	}
	if len(n.pendants) > 0 || len(parts) == 0 {
		star := make(table, len(n.pendants)+1)
		for i := range star {
			star[i] = int32(i)
		}
		parts = append(parts, star)
	}
	forest := parts[0]
	for _, part := range parts[1:] {
		var share []uint16
		forest, share = merge(forest, part)
		n.shares = append(n.shares, share)
	}
	rooted := slices.Insert(forest, 0, 0)
	rooted[1] = 1
	return rooted
}

// merge is Lemma 4.1: the best way to share each size between a forest and one more tree.
func merge(forest, part table) (merged table, share []uint16) {
	merged = make(table, len(forest)+len(part)-1)
	share = make([]uint16, len(merged))
	for j, partLeaves := range part {
		sums, shares := merged[j:j+len(forest)], share[j:j+len(forest)]
		for i, forestLeaves := range forest {
			if leaves := forestLeaves + partLeaves; leaves > sums[i] {
				sums[i], shares[i] = leaves, uint16(j)
			}
		}
	}
	return merged, share
}

// rebuild follows the recorded shares down from the top. It keeps its own stack, as a path is too deep for WebAssembly's.
func rebuild(nodes []node, t top, size int) []int {
	type task struct{ vertex, size int }
	tree := make([]int, 0, size)
	if t.withParent {
		tree = append(tree, nodes[t.vertex].parent)
		size--
	}
	for tasks := []task{{t.vertex, size}}; len(tasks) > 0; {
		next := tasks[len(tasks)-1]
		tasks = tasks[:len(tasks)-1]
		tree = append(tree, next.vertex)
		n, rest := &nodes[next.vertex], next.size-1
		for part := len(n.shares); rest > 0; part-- {
			share := rest
			if part > 0 {
				share = int(n.shares[part-1][rest])
			}
			if part == len(n.branches) {
				tree = append(tree, n.pendants[:share]...)
			} else if share > 0 {
				tasks = append(tasks, task{n.branches[part], share})
			}
			rest -= share
		}
	}
	return tree
}
