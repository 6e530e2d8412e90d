package explore

import (
	"slices"
	"time"

	"flis/internal/board"
	"flis/internal/engine"
	"flis/internal/report"
	"flis/internal/wire"
)

// findings is what the solver has learned of one finite board or region.
type findings struct {
	job   wire.Job
	arena *board.Board
	// trees and upper are indexed by size. A tree's Leaves is None until one is found.
	trees  []wire.Tree
	upper  []int
	engine string
	spent  time.Duration
}

func newFindings(job wire.Job, arena *board.Board) *findings {
	start := engine.NewRecord(engine.Problem{Graph: arena.Graph}).Snapshot()
	f := &findings{job: job, arena: arena, upper: start.Upper, trees: make([]wire.Tree, len(start.Leaves))}
	for size, leaves := range start.Leaves {
		if f.trees[size].Leaves = leaves; leaves != engine.None {
			f.trees[size] = wire.Pack(start.Trees[size](), leaves)
		}
	}
	return f
}

func (f *findings) isFor(job wire.Job) bool {
	return f.job.Board == job.Board && slices.Equal(f.job.Region, job.Region)
}

func (f *findings) learn(news wire.News) {
	for _, tree := range news.Trees {
		if tree.Leaves > f.trees[tree.Size].Leaves {
			f.trees[tree.Size] = tree
		}
	}
	for size, upper := range news.Upper {
		f.upper[size] = min(f.upper[size], upper)
	}
	if news.Engine != "" {
		f.engine = news.Engine
	}
}

// all returns the findings as one piece of news.
func (f *findings) all() wire.News {
	found := slices.DeleteFunc(slices.Clone(f.trees), func(t wire.Tree) bool { return t.Leaves == engine.None })
	return wire.News{Trees: found, Upper: f.upper, Engine: f.engine}
}

func (f *findings) best(size int) int {
	if size >= len(f.trees) {
		return engine.None
	}
	return f.trees[size].Leaves
}

func (f *findings) proved(size int) bool {
	return size >= len(f.trees) || f.best(size) == f.upper[size]
}

// provedSizes counts the sizes from 1 on whose optimum is proved.
func (f *findings) provedSizes() (count int) {
	for size := 1; size < len(f.trees); size++ {
		if f.proved(size) {
			count++
		}
	}
	return count
}

func (f *findings) exact() bool { return f.provedSizes() == f.arena.Graph.Order() }

func (f *findings) leaves() []int {
	leaves := make([]int, len(f.trees))
	for size := range leaves {
		leaves[size] = f.best(size)
	}
	return leaves
}

func (f *findings) vertices(tree wire.Tree) []board.Vertex { return f.arena.Pick(tree.Vertices()) }

func (f *findings) report(withTrees bool) *report.Report {
	r := report.New(f.arena.Graph, f.engine, 0, f.leaves(), f.upper)
	if withTrees {
		r.AddTrees(f.arena.Graph, func(size int) []int { return f.trees[size].Vertices() })
	}
	return r
}
