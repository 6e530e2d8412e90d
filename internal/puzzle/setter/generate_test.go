package setter

import (
	"crypto/sha256"
	"fmt"
	"runtime"
	"testing"
	"time"

	"flis/internal/lattice"
	"flis/internal/puzzle"
)

// digest generates the puzzles, checks them, and hashes all that a player sees of them.
func digest(t *testing.T, ids []puzzle.ID) string {
	hash, boards := sha256.New(), map[string]bool{}
	for _, id := range ids {
		p, d, err := unhurried.Generate(id)
		want := levels[id.Level]
		if err != nil || d.Greedy > want.mostGreedy || d.Greedy >= 500 || d.Solutions > want.mostSolutions || d.Solutions < 1 {
			t.Fatalf("%s: %+v, %v", id, d, err)
		}
		if runtime.GOARCH != "wasm" { // there the digest is proof enough
			checkPuzzle(t, id.String(), p)
		}
		text := fmt.Sprintln(p.Board, p.Required, p.Size, p.Par, p.Solution)
		boards[text] = true
		hash.Write([]byte(text))
	}
	if len(boards) != len(ids) {
		t.Errorf("only %d of %d puzzles differ", len(boards), len(ids))
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}

// `make test` runs these natively and as WebAssembly. Players share dates and seeds, so the digests never change.

func TestAYearOfDailiesNeverChanges(t *testing.T) {
	var ids []puzzle.ID
	for day := range 365 {
		ids = append(ids, puzzle.DailyOn(time.Date(2027, 1, 1+day, 0, 0, 0, 0, time.UTC)))
	}
	if got, want := digest(t, ids), "4e5bfa46d8b72f5d"; got != want {
		t.Errorf("the dailies of 2027 hash to %s, not %s", got, want)
	}
}

func TestEndlessPuzzlesNeverChange(t *testing.T) {
	var ids []puzzle.ID
	for _, l := range lattice.All {
		for level := range puzzle.Levels {
			for _, seed := range []uint64{0, 1, 1<<64 - 1} {
				ids = append(ids, puzzle.ID{Kind: puzzle.Endless, Lattice: l, Level: level, Number: seed})
			}
		}
	}
	if got, want := digest(t, ids), "10e1e919d54338a3"; got != want {
		t.Errorf("the endless puzzles hash to %s, not %s", got, want)
	}
}
