package search

import (
	"errors"
	"slices"

	"flis/internal/engine"
	"flis/internal/engine/symmetry"
)

// List visits every tree of p.Size vertices that has the given number of leaves, once each and
// always in the same order, until visit returns false. The vertices are in increasing order, in a
// slice that visit may keep. The only error is the pulse's.
func List(p engine.Problem, leaves int, visit func(tree []int) bool, pulse engine.Pulse) error {
	s := newSetting(p, true)
	return list(s, s.effort(), leaves, visit, pulse)
}

func list(s *setting, e effort, leaves int, visit func(tree []int) bool, pulse engine.Pulse) error {
	p := s.problem
	if p.Size < 0 || p.Size > p.Graph.Order() || leaves < 0 {
		return nil
	}
	if p.Size < 2 {
		for _, tree := range trivialTrees(p, p.Size) {
			if leaves != 0 || !visit(tree) {
				break
			}
		}
		return nil
	}
	w := newWalker(s, pulse)
	w.aimAt(slices.Repeat([]int{leaves}, p.Graph.Order()+1))
	root, _, err := w.split(e.splits)
	if err != nil {
		return err
	}
	l := lister{w, visit}
	w.found = func(tree, spares []int, inner int) {
		if p.Size-inner == leaves {
			l.withSpares(tree, spares, p.Size-len(tree))
		}
	}
	w.jump(root)
	w.descend(root)
	if errors.Is(w.err, errEnough) {
		return nil
	}
	return w.err
}

// lister unfolds what the search finds into all the trees that it stands for.
type lister struct {
	*walker
	visit func(tree []int) bool
}

// withSpares goes through the ways to add so many of the spare vertices to the tree.
func (l lister) withSpares(tree, spares []int, count int) {
	chosen := make([]int, count)
	for i := range chosen {
		chosen[i] = i
	}
	for l.err == nil {
		whole := slices.Clone(tree)
		for _, i := range chosen {
			whole = append(whole, spares[i])
		}
		l.images(whole, l.turns)

		last := count - 1
		for last >= 0 && chosen[last] == len(spares)-count+last {
			last--
		}
		if last < 0 {
			return
		}
		chosen[last]++
		for i := last + 1; i < count; i++ {
			chosen[i] = chosen[i-1] + 1
		}
	}
}

// images visits the trees that were left out in favour of this one, undoing the last turn first.
// A tree that meets an orbit is made from the first member that it holds, and so only once.
func (l lister) images(tree []int, turns []*symmetry.Orbit) {
	if len(turns) == 0 {
		slices.Sort(tree)
		if l.err == nil && !l.visit(tree) {
			l.err = errEnough
		}
		l.spend(8 * len(tree))
		return
	}
	turn := turns[len(turns)-1]
	members := turn.Members
	for member := range members {
		if !l.spend((16 + member) * len(tree)) {
			return
		}
		image := slices.Clone(tree)
		turn.Carry(member, image)
		if !slices.ContainsFunc(members[:member], func(v int) bool { return slices.Contains(image, v) }) {
			l.images(image, turns[:len(turns)-1])
		}
	}
}
