package solve

import (
	"errors"
	"slices"
	"time"

	"flis/internal/engine"
	"flis/internal/engine/search"
	"flis/internal/engine/width"
)

// quickWidth is the estimate up to which the width engine lists. The choice
// must not depend on the clock, because the two engines list in different orders.
const quickWidth = 20 * time.Second

// List visits every fully leafed tree of the request's size, always in the same order,
// until visit returns false. leaves is the optimum at that size.
func (r *Run) List(leaves int, visit func(tree []int) bool, pulse engine.Pulse) error {
	size := r.request.Size
	wanted := slices.Repeat([]int{engine.None}, r.request.Graph.Order()+1)
	if size <= 0 || size >= len(wanted) || leaves == engine.None {
		return nil
	}
	wanted[size] = leaves
	more := true
	for _, p := range r.parts {
		own, err := r.ownLeaves(p, wanted, pulse)
		if err == nil && own != nil && own[size] == leaves {
			err = r.listPart(p, leaves, func(tree []int) bool {
				more = visit(p.inGraph(tree))
				return more
			}, pulse)
		}
		if err != nil || !more {
			return err
		}
	}
	return nil
}

func (r *Run) listPart(p *part, leaves int, visit func(tree []int) bool, pulse engine.Pulse) error {
	if named := r.request.Engine; named != Search {
		plan, err := width.NewPlan(p.problem, pulse)
		begun := false
		if err == nil && named != Width && estimate(plan) > quickWidth {
			err = width.ErrTooWide
		} else if err == nil {
			err = plan.List(leaves, r.request.Memory, func(tree []int) bool {
				begun = true
				return visit(tree)
			}, pulse)
		}
		if !errors.Is(err, width.ErrTooWide) || named == Width || begun {
			return err
		}
	}
	return search.List(p.problem, leaves, visit, pulse)
}
