package width

import (
	"errors"
	"fmt"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/testkit"
)

// BenchmarkReference plans, solves and checks each row that is not too wide, and reports the plan's estimate beside the time.
func BenchmarkReference(b *testing.B) {
	for _, row := range testkit.LeafFunctions() {
		b.Run(row.Name, func(b *testing.B) {
			p := engine.Problem{Graph: testkit.Relabel(testkit.Rand(1), row.Graph)}
			plan, err := NewPlan(p, engine.Never)
			if errors.Is(err, ErrTooWide) {
				b.Skip(err)
			}
			for b.Loop() {
				checkSolve(b, mustPlan(b, p), ample, row.Leaves)
			}
			b.ReportMetric(plan.Cost()*1e9, "estimated-ns")
		})
	}
}

func BenchmarkGrid(b *testing.B) {
	for side := 10; side <= len(largestInGrid); side++ {
		b.Run(fmt.Sprint(side), func(b *testing.B) {
			for b.Loop() {
				checkGrid(b, side)
			}
		})
	}
}

func BenchmarkLong(b *testing.B) {
	const order = 5000
	r := testkit.Rand(1)
	nearTree := testkit.RandomForest(r, order, 1).Edges()
	for range 10 {
		nearTree = append(nearTree, [2]int(r.Perm(order)))
	}
	for _, c := range []struct {
		name  string
		graph *graph.Graph
	}{
		{"cycle", cycle(order)},
		{"ladder", testkit.Grid(2, order/2)},
		{"wheel", withHubs(cycle(order), 1)},
		{"near-tree", testkit.Graph(order, nearTree)},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				solved(b, mustPlan(b, engine.Problem{Graph: c.graph}), ample)
			}
		})
	}
}
