package selection

import (
	"fmt"
	"slices"
	"testing"

	"flis/internal/board"
	"flis/internal/testkit"
)

func TestRandomSelectionsAgainstTheOracle(t *testing.T) {
	r := testkit.Rand(1)
	for seed := range 500 {
		b, _ := board.Parse(fmt.Sprintf("random:14,0.2,%d", seed))
		numbers := r.Perm(14)[:r.IntN(12)]
		s := Of(b, b.Pick(numbers))
		leaves, err := testkit.TreeLeaves(numbers, b.Graph.Neighbors)
		induced := b.Graph.Induced(numbers)
		if s.IsTree() != (err == nil) || (err == nil && s.Leaves != leaves) || s.Pieces != len(induced.Components()) || (s.Loop == nil) != induced.IsForest() {
			t.Fatalf("%s %v: got %+v, the oracle %d, %v", b.Spec, numbers, s, leaves, err)
		}
		for i, v := range s.Loop {
			if next := s.Loop[(i+1)%len(s.Loop)]; !s.Has(v) || !b.Graph.HasEdge(v.X, next.X) || slices.Index(s.Loop, v) != i || len(s.Loop) < 3 {
				t.Fatalf("%s %v: %v is no loop", b.Spec, numbers, s.Loop)
			}
		}
		for _, v := range b.Vertices() {
			want := Chosen
			if !s.Has(v) {
				switch grown := Of(b, append(b.Pick(numbers), v)); {
				case grown.Loops > s.Loops:
					want = ClosesLoop
				case grown.Pieces > s.Pieces:
					want = Apart
				default:
					want = Extends
				}
			}
			if got := s.Prospect(v); got != want {
				t.Fatalf("%s %v: vertex %d has prospect %d, want %d", b.Spec, numbers, v.X, got, want)
			}
		}
	}
}
