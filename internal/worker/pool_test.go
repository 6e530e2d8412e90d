package worker_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"flis/core/solver"
	"flis/internal/board"
	"flis/internal/testkit"
	"flis/internal/testkit/fakehost"
	"flis/internal/wire"
)

// hardBoard keeps the search busy for long enough to need more workers.
func hardBoard() string {
	if testing.Short() {
		return "random:50,0.2,1"
	}
	return "random:60,0.2,1"
}

// listener checks every message against the truth, and keeps the best trees.
type listener struct {
	t        *testing.T
	want     []int
	trees    map[int]wire.Tree
	upper    []int
	finished bool
	fault    string
}

func (l *listener) hear(news wire.News) {
	for _, tree := range news.Trees {
		if best, ok := l.trees[tree.Size]; !ok || tree.Leaves > best.Leaves {
			l.trees[tree.Size] = tree
		}
	}
	for size, upper := range news.Upper {
		if l.upper[size] = min(l.upper[size], upper); upper < l.want[size] {
			l.t.Errorf("size %d: the bound %d is below %d", size, upper, l.want[size])
		}
	}
	l.finished, l.fault = news.Finished, news.Error
}

func TestWorkersShareASearch(t *testing.T) {
	for _, spec := range []string{hardBoard(), "tree:3000", "g6:?"} {
		b, _ := board.Parse(spec)
		truth, err := solver.Solve(context.Background(), b.Graph, solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, setup := range []struct {
			cores int
			crash bool
		}{{1, false}, {2, false}, {4, false}, {3, true}} {
			t.Run(fmt.Sprint(spec, setup), func(t *testing.T) {
				host := fakehost.New(t, setup.cores)
				l := &listener{t: t, want: truth.Leaves, trees: map[int]wire.Tree{}, upper: slices.Repeat([]int{1 << 30}, len(truth.Leaves))}
				marks := 0
				host.Pool.Start(wire.Job{Board: spec}, func(news wire.News) {
					if l.hear(news); news.Marks != nil && host.Started > 1 {
						marks++
					}
				})
				if setup.crash {
					host.Until(func() bool { return marks >= 8 || l.finished })
					host.Pool.Fail(2, "out of memory")
				}
				host.Drain()
				if !l.finished || l.fault != "" || !slices.Equal(l.upper, l.want) {
					t.Fatalf("finished %v (%q) with bounds %v, want %v", l.finished, l.fault, l.upper, l.want)
				}
				testkit.CheckWitnesses(t, b.Graph, l.want, func(size int) []int { return l.trees[size].Vertices() })
			})
		}
	}
}

func TestALongSearchTakesEveryCoreAndStopsThemAll(t *testing.T) {
	host := fakehost.New(t, 3)
	run := host.Pool.Start(wire.Job{Board: "hypercube:7"}, func(wire.News) {})
	host.Until(func() bool { return run.Workers() == 3 })
	if run.Stop(); host.Running() != 0 {
		t.Errorf("%d workers are left", host.Running())
	}
}

func TestABadJobIsReported(t *testing.T) {
	host, fault := fakehost.New(t, 2), ""
	host.Pool.Start(wire.Job{Board: "cycle:1"}, func(news wire.News) { fault = news.Error })
	if host.Drain(); fault == "" {
		t.Error("no error came back")
	}
}
