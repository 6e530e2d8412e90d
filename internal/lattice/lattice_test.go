package lattice

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"flis/internal/geom"
	"flis/internal/testkit"
)

func forEachLattice(t *testing.T, test func(t *testing.T, l *Lattice)) {
	for _, l := range All {
		t.Run(l.Name, func(t *testing.T) { test(t, l) })
	}
}

func TestOptimalPolyforms(t *testing.T) {
	forEachLattice(t, func(t *testing.T, l *Lattice) {
		sizes := []int{MaxConstructed}
		for size := range 1001 {
			sizes = append(sizes, size)
		}
		for _, size := range sizes {
			want := 0
			if size >= 2 {
				want = l.MaxLeaves(size)
			}
			cells := l.Optimal(size)
			if leaves, err := testkit.TreeLeaves(cells, l.Neighbors); err != nil || leaves != want || len(cells) != size {
				t.Fatalf("size %d: %d cells with %d leaves (%v), want %d", size, len(cells), leaves, err, want)
			}
		}
	})
}

func TestFormulasFollowThePapersRecurrences(t *testing.T) {
	f := func(i int) int {
		switch {
		case i <= 11:
			return (2*i + 2) / 3
		case i <= 27:
			return (2*i + 3) / 3
		}
		return (2*i + 4) / 3
	}
	for i := 2; i <= 500; i++ {
		square, hex, cubic := max(2, i-1), 2, f(i)
		if i >= 6 {
			square = Square.MaxLeaves(i-4) + 2
		}
		if i >= 4 {
			hex = Hex.MaxLeaves(i-2) + 1
		}
		switch {
		case slices.Contains([]int{6, 7, 13, 19, 25}, i):
			cubic++
		case i >= 85:
			cubic = Cubic.MaxLeaves(i-41) + 28
		case i >= 82:
			cubic = f(i-82) + 56
		case i >= 41:
			cubic = f(i-41) + 28
		}
		for l, want := range map[*Lattice]int{Square: square, Hex: hex, Triangle: hex, Cubic: cubic} {
			if got := l.MaxLeaves(i); got != want {
				t.Errorf("%s: L(%d) = %d, want %d", l.Name, i, got, want)
			}
		}
	}
}

// fixedTrees counts the tree-like polyforms whose first cell is the origin, and finds their most leaves.
func fixedTrees(l *Lattice, largest int) (counts, most []int) {
	counts, most = make([]int, largest+1), make([]int, largest+1)
	seen := map[Cell]bool{{}: true}
	var extend func(tree, untried []Cell)
	extend = func(tree, untried []Cell) {
		for i, c := range untried {
			grown := append(tree, c)
			leaves, err := testkit.TreeLeaves(grown, l.Neighbors)
			if err != nil {
				continue
			}
			counts[len(grown)]++
			most[len(grown)] = max(most[len(grown)], leaves)
			if len(grown) == largest {
				continue
			}
			fresh := slices.DeleteFunc(l.Neighbors(c), func(d Cell) bool { return seen[d] || Compare(d, Cell{}) < 0 })
			for _, d := range fresh {
				seen[d] = true
			}
			extend(grown, slices.Concat(untried[i+1:], fresh))
			for _, d := range fresh {
				delete(seen, d)
			}
		}
	}
	extend(nil, []Cell{{}})
	return counts, most
}

func TestFixedTreesMatchTheOEISAndTheFormulas(t *testing.T) {
	published := map[*Lattice][]int{
		Square: {1, 2, 6, 18, 55, 174, 570, 1908, 6473, 22202}, // A066158
		Hex:    {1, 3, 9, 29, 99, 348, 1260, 4644, 17382},      // A066331
		Cubic:  {1, 3, 15, 83, 486, 2967, 18748, 121725},       // A118356
	}
	forEachLattice(t, func(t *testing.T, l *Lattice) {
		want, largest := published[l], 12
		if want != nil {
			largest = len(want)
		}
		counts, most := fixedTrees(l, largest)
		if want != nil && !slices.Equal(counts[1:], want) {
			t.Errorf("counts %v, want %v", counts[1:], want)
		}
		for size := 2; size <= largest; size++ {
			if most[size] != l.MaxLeaves(size) {
				t.Errorf("size %d: the best tree has %d leaves, the formula %d", size, most[size], l.MaxLeaves(size))
			}
		}
	})
}

func TestGeometry(t *testing.T) {
	forEachLattice(t, func(t *testing.T, l *Lattice) {
		area, seen := geom.Rect{Min: geom.Pt(-20.1, -10.1), Max: geom.Pt(9.9, 19.9)}, 0
		for c, center := range l.CellsIn(area, 0) {
			seen++
			if parsed, ok := l.ParseCell(l.CellName(c)); !ok || parsed != c {
				t.Fatalf("%v is named %q, which reads as %v", c, l.CellName(c), parsed)
			}
			if back := l.Move(l.Move(c, 1, 1), -1, -1); back != c {
				t.Fatalf("moving from %v and back ends at %v", c, back)
			}
			for _, d := range l.Neighbors(c) {
				if !slices.Contains(l.Neighbors(d), c) {
					t.Fatalf("%v touches %v, but not the reverse", c, d)
				}
				if d.Z != 0 {
					continue
				}
				if math.Abs(l.Center(d).Dist(center)-1) > 1e-9 || l.CellAt(center.Lerp(l.Center(d), 0.49), 0) != c {
					t.Fatalf("the side between %v and %v is misplaced", c, d)
				}
			}
		}
		if covered := float64(seen) * l.TileArea(); math.Abs(covered-900) > 30 {
			t.Errorf("the cells of a 30×30 area cover %.0f", covered)
		}
	})
}

func TestParseCellRefusesOtherText(t *testing.T) {
	for _, name := range []string{"", "1", "1,2,3", "1,x", "1.5,2", "1000001,0", "0,-9223372036854775808"} {
		if c, ok := Square.ParseCell(name); ok {
			t.Errorf("%q was read as %v", name, c)
		}
	}
}

func TestSymmetriesKeepNeighborsAndShapes(t *testing.T) {
	forEachLattice(t, func(t *testing.T, l *Lattice) {
		shape, images := l.Optimal(11), map[string]bool{}
		for _, symmetry := range l.symmetries {
			var image []Cell
			for _, c := range shape {
				image = append(image, symmetry(c.Add(Cell{X: -5, Y: 3})))
				for _, d := range l.Neighbors(c) {
					if !slices.Contains(l.Neighbors(symmetry(c)), symmetry(d)) {
						t.Fatalf("a symmetry parts %v from %v", c, d)
					}
				}
			}
			if !slices.Equal(l.Canonical(image), l.Canonical(shape)) {
				t.Fatalf("%v and its image %v differ in canonical form", shape, image)
			}
			images[fmt.Sprint(symmetry(Cell{9, 2, 5 * (l.Dimensions - 2)}))] = true
		}
		if want := map[*Lattice]int{Square: 8, Hex: 12, Triangle: 12, Cubic: 48}[l]; len(images) != want {
			t.Errorf("%d distinct symmetries, want %d", len(images), want)
		}
	})
}
