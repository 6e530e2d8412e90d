package polyform

import (
	"testing"

	"flis/internal/engine"
	"flis/internal/lattice"
	"flis/internal/testkit"
)

func count(t *testing.T, l *lattice.Lattice, size int) (shapes int) {
	t.Helper()
	err := FullyLeafed(l, size, func(cells []lattice.Cell) bool {
		leaves, err := testkit.TreeLeaves(cells, l.Neighbors)
		if err != nil || len(cells) != size || (size >= 2 && leaves != l.MaxLeaves(size)) {
			t.Fatalf("%s, size %d: %v has %d leaves (%v)", l.Name, size, cells, leaves, err)
		}
		shapes++
		return true
	}, engine.Never)
	if err != nil {
		t.Fatal(err)
	}
	return shapes
}

func TestCountsMatchTheOEIS(t *testing.T) {
	for l, want := range map[*lattice.Lattice][]int{
		lattice.Square: {1, 1, 2, 1, 1, 2, 12, 3, 1, 6, 74, 11, 2, 21, 408, 40, 4, 76, 2053}, // A304195
		lattice.Cubic:  {1, 1, 2, 2, 2, 1, 1, 4, 100, 42, 16, 3, 1, 31, 1, 989},              // A304197
	} {
		for i, shapes := range want {
			if got := count(t, l, i+1); got != shapes {
				t.Errorf("%s, size %d: %d shapes, want %d", l.Name, i+1, got, shapes)
			}
		}
	}
}

// A fully leafed shape of even size has only forks inside, and so lies in a honeycomb on either lattice.
func TestHexagonsAndTrianglesAgreeAtEvenSizes(t *testing.T) {
	for size := 2; size <= 16; size += 2 {
		if hex, triangle := count(t, lattice.Hex, size), count(t, lattice.Triangle, size); hex != triangle || hex == 0 {
			t.Errorf("size %d: %d polyhexes, %d polyiamonds", size, hex, triangle)
		}
	}
	if hex, triangle := count(t, lattice.Hex, 3), count(t, lattice.Triangle, 3); hex != 2 || triangle != 1 {
		t.Errorf("size 3: %d polyhexes, %d polyiamonds, want 2 and 1", hex, triangle)
	}
}
