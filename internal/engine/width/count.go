package width

import (
	"fmt"
	"iter"
	"math/big"
	"slices"

	"flis/internal/engine"
)

// Count returns the number of fully leafed trees by size, with nil at the sizes that are not wanted.
// leaves is the leaf function, and it is an error if it is wrong at a wanted size.
func (p *Plan) Count(leaves []int, budgetBytes int64, pulse engine.Pulse) ([]*big.Int, error) {
	counts := make([]*big.Int, p.problem.Graph.Order()+1)
	if len(leaves) != len(counts) {
		return nil, fmt.Errorf("%d values of the leaf function for %d sizes", len(leaves), len(counts))
	}
	var sizes []int
	for size := range counts {
		if !p.problem.Wants(size) {
			continue
		}
		if size >= smallestSize {
			sizes = append(sizes, size)
			counts[size] = new(big.Int)
			continue
		}
		if err := p.checkSmall(size, leaves[size]); err != nil {
			return nil, err
		}
		trees := int64(0)
		for range p.smallTrees(size) {
			trees++
		}
		counts[size] = big.NewInt(trees)
	}
	if len(sizes) == 0 {
		return counts, nil
	}
	m := newMeter(budgetBytes, pulse)
	sizes, found, err := p.deriveAll(sizes, func(size int) int { return leaves[size] }, m)
	if err != nil {
		return nil, err
	}
	numbers, err := found.count(len(sizes), m)
	if err != nil {
		return nil, err
	}
	for i, size := range sizes {
		counts[size] = numbers[i]
	}
	return counts, nil
}

// List visits each fully leafed tree of the problem's size once, in a fixed order, until visit returns false.
// leaves is the optimum at that size, and it is an error if it is wrong. Each tree is a new, sorted slice.
func (p *Plan) List(leaves int, budgetBytes int64, visit func(tree []int) bool, pulse engine.Pulse) error {
	m := newMeter(budgetBytes, pulse)
	size := max(0, p.problem.Size)
	if size < smallestSize || size > p.problem.Graph.Order() {
		return p.listSmall(size, leaves, visit, m)
	}
	sizes, found, err := p.deriveAll([]int{size}, func(int) int { return leaves }, m)
	if err != nil || len(sizes) == 0 {
		return err
	}
	if err := found.seal(m); err != nil {
		return err
	}
	s := speller{derivations: found}
	s.first(1)
	for visit(slices.Sorted(slices.Values(s.vertices))) && s.next() {
		if err := m.spend(4 * s.work()); err != nil {
			return err
		}
	}
	return nil
}

// deriveAll returns those of the increasing sizes that have a tree, and the derivations of all their optimal trees.
func (p *Plan) deriveAll(sizes []int, leaves func(size int) int, m *meter) ([]int, *derivations, error) {
	r, err := p.start(goal{bySize: true, levels: sizes[len(sizes)-1] + 1}, m)
	if err != nil {
		return nil, nil, err
	}
	for _, size := range sizes {
		if err := checkOptimum(size, leaves(size), r.leavesAt(size)); err != nil {
			return nil, nil, err
		}
	}
	sizes = slices.DeleteFunc(sizes, func(size int) bool { return leaves(size) == engine.None })
	found, err := r.backward(sizes, true)
	return sizes, found, err
}

func checkOptimum(size, given, optimum int) error {
	if given != optimum {
		return fmt.Errorf("the optimum at size %d is %d leaves, not %d", size, optimum, given)
	}
	return nil
}

func (p *Plan) listSmall(size, leaves int, visit func(tree []int) bool, m *meter) error {
	if err := p.checkSmall(size, leaves); err != nil {
		return err
	}
	for tree := range p.smallTrees(size) {
		if err := m.spend(100); err != nil || !visit(tree) {
			return err
		}
	}
	return nil
}

func (p *Plan) checkSmall(size, leaves int) error {
	for range p.smallTrees(size) {
		return checkOptimum(size, leaves, smallLeaves(size))
	}
	return checkOptimum(size, leaves, engine.None)
}

// smallLeaves is the leaves of any tree below smallestSize.
func smallLeaves(size int) int { return size / 2 * 2 }

// smallTrees yields the trees that hold the required vertices, if the size is below smallestSize.
func (p *Plan) smallTrees(size int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		offer := func(tree ...int) bool {
			lacks := func(v int) bool { return !slices.Contains(tree, v) }
			return slices.ContainsFunc(p.required, lacks) || yield(append([]int{}, tree...))
		}
		if size == 0 {
			offer()
		}
		g := p.problem.Graph
		for v := range g.Order() {
			if size == 1 && !offer(v) {
				return
			}
			for _, w := range g.Neighbors(v) {
				if size == 2 && v < w && !offer(v, w) {
					return
				}
			}
		}
	}
}
