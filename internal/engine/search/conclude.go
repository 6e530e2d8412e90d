package search

import (
	"slices"

	"flis/internal/engine"
)

// Conclude caps the record with what is proved once the tasks marked in done have run to their end.
// The record must hold every tree that those runs knew of. Tasks beyond len(done) are not done.
// When all are done, every wanted size is settled.
func (plan *Plan) Conclude(done []bool, record *engine.Record) {
	p := plan.setting.problem
	known := plan.share(record)
	// A tree better than the record can only be in a task that is not done.
	upper := slices.Clone(known.Leaves)
	for i, t := range plan.tasks {
		if i >= len(done) || !done[i] {
			t.branch.raise(upper, max(t.least, 2), t.most)
		}
	}
	for size := range upper {
		if size < 2 || !p.Wants(size) {
			upper[size] = known.Upper[size]
		}
		upper[size] = min(upper[size], known.Upper[size])
	}
	if len(p.Required) == 0 && len(upper) > 2 {
		carryUpwards(upper, len(p.Graph.Neighbors(plan.setting.roots[0])))
	}
	for size, leaves := range upper {
		if leaves < known.Upper[size] {
			record.Cap(size, leaves)
		}
	}
}

// raise lifts the bounds of the sizes from least to most to what the trees under the branch might reach.
func (b *branch) raise(upper []int, least, most int) {
	if b.split {
		for _, child := range b.children {
			child.raise(upper, least, most)
		}
		return
	}
	size := max(least, b.outlook.least)
	for inner, reach := range b.outlook.levels {
		for ; size <= min(reach, most); size++ {
			upper[size] = max(upper[size], size-inner)
		}
		if size > most {
			return
		}
	}
}

// carryUpwards lets the bounds of small sizes tighten those of larger ones. Without one leaf, a tree
// has no more inner vertices than before. Without the leaves of an outermost inner vertex, of which
// there are fewer than maxDegree, it has one fewer. Neither holds if the leaves may be required.
func carryUpwards(upper []int, maxDegree int) {
	for size := 3; size < len(upper); size++ {
		if upper[size-1] == engine.None {
			upper[size] = engine.None
			continue
		}
		upper[size] = min(upper[size], upper[size-1]+1)
		if smaller := size - (maxDegree - 1); smaller >= 2 && smaller < size {
			upper[size] = min(upper[size], upper[smaller]+maxDegree-2)
		}
	}
}
