package search

import (
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/testkit"
)

type namedGraph struct {
	name  string
	graph *graph.Graph
}

func hardGraphs() []namedGraph {
	r := testkit.Rand(1)
	graphs := []namedGraph{
		{"Q6", testkit.Relabel(r, testkit.Hypercube(6))},
		{"grid-4x4x4", testkit.Grid(4, 4, 4)},
		{"hoffman-singleton", hoffmanSingleton()},
		{"gnp-100-0.4", testkit.RandomGraph(r, 100, 0.4)},
		{"gnp-200-0.8", testkit.RandomGraph(r, 200, 0.8)},
	}
	for _, name := range []string{
		"tutte-coxeter", "torus-6x6", "grid-3x4x4", "grid-7x7", "3-regular-54", "les-miserables",
		"gnp-40-0.2", "gnp-50-0.1", "gnp-50-0.2", "gnp-65-0.4", "gnp-80-0.9", "gnp-100-0.6",
	} {
		graphs = append(graphs, namedGraph{name, testkit.Reference(name).Graph})
	}
	return graphs
}

// BenchmarkSolve times the plan and all its tasks, on one core.
func BenchmarkSolve(b *testing.B) {
	for _, g := range hardGraphs() {
		b.Run(g.name, func(b *testing.B) {
			for b.Loop() {
				solve(b, mustPlan(b, engine.Problem{Graph: g.graph}))
			}
		})
	}
}

func BenchmarkPlan(b *testing.B) {
	for _, g := range hardGraphs() {
		b.Run(g.name, func(b *testing.B) {
			tasks := 0
			for b.Loop() {
				tasks = mustPlan(b, engine.Problem{Graph: g.graph}).Len()
			}
			b.ReportMetric(float64(tasks), "tasks")
		})
	}
}

func BenchmarkCount(b *testing.B) {
	for _, g := range hardGraphs() {
		b.Run(g.name, func(b *testing.B) {
			p := engine.Problem{Graph: g.graph}
			leaves := solve(b, mustPlan(b, p)).Leaves
			for b.Loop() {
				count(b, mustPlan(b, p), leaves)
			}
		})
	}
}

func BenchmarkTinyGraph(b *testing.B) {
	r := testkit.Rand(1)
	graphs := make([]*graph.Graph, 100)
	for i := range graphs {
		graphs[i] = testkit.RandomGraph(r, 8, 0.5)
	}
	for i := 0; b.Loop(); i++ {
		solve(b, mustPlan(b, engine.Problem{Graph: graphs[i%len(graphs)]}))
	}
}
