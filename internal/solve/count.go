package solve

import (
	"errors"
	"math/big"
	"sync"
	"time"

	"flis/internal/engine"
	"flis/internal/engine/search"
	"flis/internal/engine/width"
)

// Count returns the number of fully leafed trees of each wanted size, and nil at the other sizes.
// leaves is the exact leaf function, or at least right at the wanted sizes.
func (r *Run) Count(leaves []int, pulse engine.Pulse) ([]*big.Int, error) {
	counts := make([]*big.Int, len(leaves))
	for size := range counts {
		if r.wants(size) {
			counts[size] = new(big.Int)
		}
	}
	if r.wants(0) && leaves[0] == 0 {
		counts[0].SetInt64(1)
	}
	for _, p := range r.parts {
		own, err := r.ownLeaves(p, leaves, pulse)
		if err != nil {
			return nil, err
		} else if own == nil {
			continue
		}
		partCounts, err := r.countPart(p, own, pulse)
		if err != nil {
			return nil, err
		}
		for size := 1; size < len(own); size++ {
			if r.wants(size) && own[size] == leaves[size] && partCounts[size] != nil {
				counts[size].Add(counts[size], partCounts[size])
			}
		}
	}
	return counts, nil
}

// ownLeaves returns a part's own leaf function, or nil if the part cannot tie with the graph's at a wanted size.
func (r *Run) ownLeaves(p *part, leaves []int, pulse engine.Pulse) ([]int, error) {
	switch {
	case !p.mayReach(leaves, 0):
		return nil, nil
	case len(r.parts) == 1:
		return leaves[:len(p.vertices)+1], nil
	case p.provedBy == "":
		if err := r.solvePart(p, pulse); err != nil {
			return nil, err
		}
	}
	return p.record.Snapshot().Leaves, nil
}

// countPart races the two engines that can count, unless the request names one of them.
func (r *Run) countPart(p *part, leaves []int, pulse engine.Pulse) (counts []*big.Int, err error) {
	var widthCost time.Duration
	byWidth := contender{Width, func(pulse engine.Pulse) error {
		plan, err := width.NewPlan(p.problem, pulse)
		var found []*big.Int
		if err == nil {
			widthCost = 1 + estimate(plan)
			found, err = plan.Count(leaves, r.request.Memory, pulse)
		}
		if errors.Is(err, width.ErrTooWide) && r.request.Engine != Width {
			return errGaveUp
		} else if err == nil {
			counts = found
		}
		return err
	}, evenWeight}
	bySearch := contender{Search, func(pulse engine.Pulse) error {
		found, err := r.countBySearch(p, leaves, pulse)
		if err == nil && counts == nil {
			counts = found
		}
		return err
	}, func(spent time.Duration) float64 { return weightAgainst(widthCost, spent) }}

	switch {
	case r.request.Engine == Width:
		_, err = interleave(pulse, byWidth)
	case r.request.Engine == Search || len(p.vertices) <= smallOrder/2:
		_, err = interleave(pulse, bySearch)
	default:
		_, err = interleave(pulse, bySearch, byWidth)
	}
	return counts, err
}

func (r *Run) countBySearch(p *part, leaves []int, pulse engine.Pulse) ([]*big.Int, error) {
	plan, err := search.NewPlan(p.problem, pulse)
	if err != nil {
		return nil, err
	}
	var tasks ledger
	tasks.open(plan.Len())
	var mu sync.Mutex
	sums := make([]big.Rat, len(leaves))
	err = share(&tasks, r.request.Workers, pulse, func(task int, pulse engine.Pulse) error {
		shares, err := plan.Count(task, leaves, pulse)
		mu.Lock()
		defer mu.Unlock()
		for size, count := range shares {
			sums[size].Add(&sums[size], count)
		}
		return err
	})
	counts := make([]*big.Int, len(sums))
	for size := range sums {
		counts[size] = sums[size].Num()
	}
	return counts, err
}
