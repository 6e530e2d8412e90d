package solve

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"flis/core/graph"
	"flis/internal/engine"
	"flis/internal/engine/width"
	"flis/internal/known"
	"flis/internal/testkit"
)

func newRun(t *testing.T, request Request) *Run {
	t.Helper()
	run, err := New(request)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func checkBrackets(t *testing.T, r *Result, want []int) {
	t.Helper()
	for size, leaves := range want {
		if r.Leaves[size] > leaves || r.Upper[size] < leaves {
			t.Fatalf("size %d: %d to %d misses %d", size, r.Leaves[size], r.Upper[size], leaves)
		}
	}
}

// check solves a request, and looks at the bounds on the way, the values, the witnesses and, if given, the counts.
func check(t *testing.T, request Request, leaves, counts []int) *Run {
	t.Helper()
	run := newRun(t, request)
	err := run.Solve(func() error {
		checkBrackets(t, run.Result(), leaves)
		return nil
	})
	r := run.Result()
	checkBrackets(t, r, leaves)
	if err != nil || !r.Exact || (request.Size == 0 && !slices.Equal(r.Leaves, leaves)) {
		t.Fatalf("%s %+v: got %v up to %v (%v), want %v", request.Graph.Graph6(), request, r.Leaves, r.Upper, err, leaves)
	}
	testkit.CheckWitnesses(t, request.Graph, r.Leaves, r.Tree, request.Required...)
	if counts == nil {
		return run
	}
	got, err := run.Count(r.Leaves, engine.Never)
	for size, want := range counts {
		if err != nil || (run.wants(size) && got[size].Cmp(big.NewInt(int64(want))) != 0) {
			t.Fatalf("%s %+v: counts %v (%v), want %v", request.Graph.Graph6(), request, got, err, counts)
		}
	}
	return run
}

func hypercubeRow(d int) testkit.Row {
	row := testkit.Row{Name: fmt.Sprint("Q", d), Graph: testkit.Hypercube(d)}
	for size := range row.Graph.Order() + 1 {
		row.Leaves = append(row.Leaves, known.Hypercube(d).Leaves(size))
	}
	return row
}

func TestEveryEngineOnEverySmallGraph(t *testing.T) {
	largest := 7
	if testing.Short() {
		largest = 5
	}
	for g := range testkit.SmallGraphs(largest) {
		truth := testkit.BruteForce(g)
		for _, name := range Engines() {
			if name != Tree || g.IsForest() {
				check(t, Request{Graph: g, Engine: name}, truth.Leaves, truth.Counts)
			}
		}
	}
}

// bruteForceWithout pads the truth about the allowed vertices to the whole graph's sizes.
func bruteForceWithout(g *graph.Graph, required, allowed []int) (leaves, counts []int) {
	numbers, _ := numbersWithin(allowed, required)
	truth, padding := testkit.BruteForce(g.Induced(allowed), numbers...), g.Order()-len(allowed)
	return append(truth.Leaves, slices.Repeat([]int{engine.None}, padding)...), append(truth.Counts, make([]int, padding)...)
}

func TestRandomQuestionsAgainstBruteForce(t *testing.T) {
	r := testkit.Rand(1)
	rounds := 1200
	if testing.Short() {
		rounds = 150
	}
	for i := range rounds {
		g := testkit.RandomGraph(r, 4+r.IntN(13), r.Float64()*r.Float64())
		shuffled := r.Perm(g.Order())
		forbidden, allowed := shuffled[:r.IntN(3)], shuffled
		allowed = allowed[len(forbidden):]
		request := Request{Graph: g, Required: allowed[:r.IntN(3)], Forbidden: forbidden, Engine: []string{Auto, Search, Width, Paper}[i%4], Workers: 1 + r.IntN(3)}
		leaves, counts := bruteForceWithout(g, request.Required, slices.Sorted(slices.Values(allowed)))
		whole := check(t, request, leaves, counts).Result()
		for size := range leaves {
			if tree := whole.Tree(size); slices.ContainsFunc(forbidden, func(v int) bool { return slices.Contains(tree, v) }) {
				t.Fatalf("%v holds one of the forbidden %v", tree, forbidden)
			}
		}

		request.Size = 1 + r.IntN(g.Order())
		check(t, request, leaves, counts)
		listed := map[string]bool{}
		err := newRun(t, request).List(leaves[request.Size], func(tree []int) bool {
			got, err := testkit.TreeLeaves(tree, g.Neighbors)
			if err != nil || got != leaves[request.Size] || len(tree) != request.Size || listed[fmt.Sprint(tree)] {
				t.Fatalf("%s %+v: listed %v", g.Graph6(), request, tree)
			}
			listed[fmt.Sprint(tree)] = true
			return true
		}, engine.Never)
		if err != nil || len(listed) != counts[request.Size] {
			t.Fatalf("%s %+v: listed %d (%v), want %d", g.Graph6(), request, len(listed), err, counts[request.Size])
		}
	}
}

func TestReferenceTablesAndTableOneUnderRelabelling(t *testing.T) {
	r := testkit.Rand(2)
	rows := slices.Concat(testkit.LeafFunctions(), testkit.RequiredRows())
	for d := 2; d <= 6; d++ {
		rows = append(rows, hypercubeRow(d))
	}
	for _, row := range rows {
		if testing.Short() && row.Graph.Order() > 34 {
			continue
		}
		t.Run(row.Name, func(t *testing.T) {
			order := r.Perm(row.Graph.Order())
			request := Request{Graph: row.Graph.Induced(order), Workers: 1 + r.IntN(4)}
			for _, v := range row.Required {
				request.Required = append(request.Required, slices.Index(order, v))
			}
			check(t, request, row.Leaves, row.Counts)
		})
	}
}

func TestPublishedValuesOfTheCubicGrid(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	leaves := []int{0, 0, 2, 2, 3, 4, 5, 6, 6, 6, 7, 8, 9, 9, 10, 10, 11, 12, 12, 13, 13, 14, 15, 15, 16, 16, 17, 17, 18, 18, 19, 19, 20, 20, 21, 21, 21, 21, 21, 21, 20}
	check(t, Request{Graph: testkit.Grid(4, 4, 4)}, append(leaves, slices.Repeat([]int{engine.None}, 24)...), nil)
}

// Too large for brute force, and large enough for symmetry, tasks and races to come in.
func TestEnginesAgreeOnMiddlingGraphs(t *testing.T) {
	r, rounds := testkit.Rand(3), 60
	if testing.Short() {
		rounds = 8
	}
	for range rounds {
		g := testkit.RandomGraph(r, 27+r.IntN(6), 0.06+0.1*r.Float64())
		request := Request{Graph: g, Engine: Paper, Required: r.Perm(g.Order())[:r.IntN(3)], Workers: 3}
		baseline := newRun(t, request)
		if err := baseline.Solve(engine.Never); err != nil {
			t.Fatal(err)
		}
		for _, request.Engine = range []string{Auto, Search, Width} {
			check(t, request, baseline.Result().Leaves, nil)
		}
	}
}

func union(a, b *graph.Graph) *graph.Graph {
	edges := a.Edges()
	for _, e := range b.Edges() {
		edges = append(edges, [2]int{a.Order() + e[0], a.Order() + e[1]})
	}
	return testkit.Graph(a.Order()+b.Order(), edges)
}

func TestEachComponentGetsItsOwnEngine(t *testing.T) {
	narrow, wide := testkit.Reference("grid-4x30"), testkit.Reference("gnp-30-0.8")
	g := union(narrow.Graph, wide.Graph)
	want := slices.Repeat([]int{engine.None}, g.Order()+1)
	copy(want, narrow.Leaves)
	for size, leaves := range wide.Leaves {
		want[size] = max(want[size], leaves)
	}
	if got := check(t, Request{Graph: g}, want, nil).Result().Engine; got != "width+search" {
		t.Errorf("proved by %s", got)
	}
}

func TestWidthGivesWayPastItsBudget(t *testing.T) {
	row := testkit.Reference("grid-7x7")
	if got := check(t, Request{Graph: row.Graph, Memory: 1}, row.Leaves, nil).Result().Engine; got != Search {
		t.Errorf("proved by %s", got)
	}
	if err := newRun(t, Request{Graph: row.Graph, Memory: 1, Engine: Width}).Solve(engine.Never); !errors.Is(err, width.ErrTooWide) {
		t.Errorf("the width engine alone gave %v", err)
	}
}

func TestAStopKeepsTreesAndHonestBounds(t *testing.T) {
	stop := errors.New("stop")
	for _, name := range []string{Auto, Search, Width, Paper} {
		for _, pulses := range []int{0, 3, 40} {
			row := testkit.Reference("grid-10x10")
			run := newRun(t, Request{Graph: row.Graph, Engine: name, Workers: 3})
			err := run.Solve(func() error {
				if pulses--; pulses < 0 {
					return stop
				}
				return nil
			})
			r := run.Result()
			if !errors.Is(err, stop) || r.Exact {
				t.Fatalf("%s: got %v, exact %v", name, err, r.Exact)
			}
			checkBrackets(t, r, row.Leaves)
			testkit.CheckWitnesses(t, row.Graph, r.Leaves, r.Tree)
		}
	}
}

func TestBadRequestsSayWhy(t *testing.T) {
	g := testkit.Grid(2, 2)
	for want, request := range map[string]Request{
		"no engine":     {Engine: "quantum"},
		"no vertex 4":   {Required: []int{4}},
		"both required": {Required: []int{1}, Forbidden: []int{1}},
		"only forests":  {Engine: Tree},
		"numbered from": {Shard: Share{2, 2}},
		"only the sear": {Shard: Share{0, 2}, Engine: Paper},
		"workers":       {Workers: -1},
	} {
		request.Graph = g
		if _, err := New(request); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
