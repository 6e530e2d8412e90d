package setter

import (
	"reflect"
	"slices"
	"testing"

	"flis/internal/board"
	"flis/internal/engine"
	"flis/internal/puzzle"
	"flis/internal/solve"
	"flis/internal/testkit"
)

var unhurried = Setter{Pulse: engine.Never}

// checkPuzzle verifies the solution, and proves par with each of two engines alone.
func checkPuzzle(t *testing.T, id string, p puzzle.Puzzle) {
	t.Helper()
	b, err := board.Parse(p.Board)
	if err != nil {
		t.Fatal(err)
	}
	leaves, err := testkit.TreeLeaves(p.Solution, b.Graph.Neighbors)
	if err != nil || leaves != p.Par || (p.Size > 0 && len(p.Solution) != p.Size) ||
		slices.ContainsFunc(p.Required, func(v int) bool { return !slices.Contains(p.Solution, v) }) {
		t.Fatalf("%s: %+v has a solution with %d leaves (%v)", id, p, leaves, err)
	}
	for _, name := range []string{solve.Search, solve.Width} {
		if name == solve.Width && b.Lattice == nil && b.Graph.EdgeCount() > 78 {
			name = solve.Paper
		}
		run, err := solve.New(solve.Request{Graph: b.Graph, Required: p.Required, Size: p.Size, Engine: name})
		if err != nil || run.Solve(engine.Never) != nil {
			t.Fatal(id, err)
		}
		found := run.Result().Leaves
		if (p.Size > 0 && found[p.Size] != p.Par) || (p.Size == 0 && slices.Max(found) != p.Par) {
			t.Fatalf("%s: par is %d, but the %s engine has %v", id, p.Par, name, found)
		}
	}
}

func TestTheCampaignIsProvedAndMeasuredAgain(t *testing.T) {
	ids := map[string]bool{}
	for _, e := range puzzle.Entries() {
		checkPuzzle(t, e.ID, e.Puzzle)
		p, d, err := unhurried.Measure(puzzle.Puzzle{Board: e.Board, Required: e.Required, Size: e.Size})
		if err != nil || !reflect.DeepEqual(p, e.Puzzle) || d != e.Difficulty {
			t.Errorf("%s measures as %+v, %+v (%v): run make puzzles", e.ID, p, d, err)
		}
		ids[e.ID] = true
	}
	if len(ids) < 60 || len(ids) != len(puzzle.Entries()) {
		t.Errorf("%d ids for %d puzzles", len(ids), len(puzzle.Entries()))
	}
}

func TestTheCampaignGetsHarder(t *testing.T) {
	var chapters [][]int
	entries := puzzle.Entries()
	for i, e := range entries {
		if e.Chapter == entries[0].Chapter {
			continue
		}
		if e.Chapter != entries[i-1].Chapter {
			chapters = append(chapters, nil)
		} else if e.Greedy > entries[i-1].Greedy {
			t.Errorf("%s is easier than the puzzle before it", e.ID)
		}
		if e.Greedy >= 500 {
			t.Errorf("the greedy player usually wins %s", e.ID)
		}
		chapters[len(chapters)-1] = append(chapters[len(chapters)-1], e.Greedy)
	}
	lastMean := 1000
	for i, chapter := range chapters {
		sum := 0
		for _, wins := range chapter {
			sum += wins
		}
		if sum/len(chapter) > lastMean {
			t.Errorf("chapter %d is easier than the one before it", i+2)
		}
		lastMean = sum / len(chapter)
	}
}

func titled(title string) *puzzle.Entry {
	return puzzle.Entries()[slices.IndexFunc(puzzle.Entries(), func(e *puzzle.Entry) bool { return e.Title == title })]
}

func TestTheIdeasHold(t *testing.T) {
	seven, nine := titled("Best seven"), titled("Best nine")
	if seven.Solutions != 1 || nine.Solutions != 1 || slices.Contains(nine.Solution, seven.Solution[0]) {
		t.Errorf("the best seven %v lies in the best nine %v, or one is not alone", seven.Solution, nine.Solution)
	}

	trap := titled("Greedy trap")
	b, _ := board.Parse(trap.Board)
	middle := b.Graph.Order() / 2
	sprung, err := unhurried.Prove(puzzle.Puzzle{Board: trap.Board, Required: []int{middle}})
	if err != nil || len(b.Graph.Neighbors(middle)) != 4 || sprung.Par >= trap.Par {
		t.Errorf("with the middle cell, par is %d of %d (%v)", sprung.Par, trap.Par, err)
	}

	if star := titled("Double star"); star.Size != 13 || star.Par != 10 {
		t.Errorf("the double star is %+v", star.Puzzle)
	}
}

func TestTheGreedyPlayerOnlyBuildsTrees(t *testing.T) {
	r := testkit.Rand(1)
	for seed := range uint64(500) {
		g := testkit.RandomGraph(r, 20, 0.18)
		player, required := greedy{graph: g, dice: newDice(seed)}, r.Perm(20)[:r.IntN(4)]
		reached := player.play(required)
		var tree []int
		for v, chosen := range player.chosen {
			if chosen {
				tree = append(tree, v)
			}
		}
		leaves, err := testkit.TreeLeaves(tree, g.Neighbors)
		joined := !slices.ContainsFunc(required, func(v int) bool { return !player.chosen[v] })
		if err != nil || (joined && reached[len(tree)] != leaves) || (!joined && slices.Max(reached) != engine.None) {
			t.Fatalf("%s with %v: %v has %d leaves (%v), reported as %v", g.Graph6(), required, tree, leaves, err, reached)
		}
	}
}

func TestHintsAreTruthfulAndLeadToPar(t *testing.T) {
	r := testkit.Rand(2)
	for _, e := range puzzle.Entries() {
		b, _ := board.Parse(e.Board)
		selected := b.Pick(r.Perm(b.Graph.Order())[:r.IntN(5)])
		for moves := 0; ; moves++ {
			move, err := unhurried.Hint(e.Puzzle, selected)
			if err != nil || moves > b.Graph.Order()+5 {
				t.Fatalf("%s: %v after %d moves", e.ID, err, moves)
			}
			if move == nil {
				break
			}
			if b.Graph.Order() <= 18 {
				truth := testkit.BruteForce(b.Graph, append(b.Numbers(selected), e.Required...)...).Leaves
				if reachable := (e.Size > 0 && truth[e.Size] == e.Par) || (e.Size == 0 && slices.Max(truth) == e.Par); reachable != move.Add {
					t.Fatalf("%s from %v: the hint is %+v", e.ID, selected, move)
				}
			}
			if selected = slices.DeleteFunc(selected, func(v board.Vertex) bool { return v == move.Vertex }); move.Add {
				selected = append(selected, move.Vertex)
			}
		}
		p := e.Puzzle
		p.Solution = b.Numbers(selected)
		checkPuzzle(t, e.ID, p)
	}
}
