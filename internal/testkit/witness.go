package testkit

import (
	"fmt"
	"slices"
	"testing"

	"flis/core/graph"
)

// TreeLeaves returns the leaves of the tree that the vertices induce, or why they induce none.
func TreeLeaves[V comparable](vertices []V, neighbors func(V) []V) (int, error) {
	if len(vertices) == 0 {
		return 0, nil
	}
	unreached := make(map[V]bool, len(vertices))
	for _, v := range vertices {
		if unreached[v] {
			return 0, fmt.Errorf("%v occurs twice", v)
		}
		unreached[v] = true
	}
	leaves, degreeSum := 0, 0
	unreached[vertices[0]] = false
	queue := []V{vertices[0]}
	for i := 0; i < len(queue); i++ {
		degree := 0
		for _, w := range neighbors(queue[i]) {
			fresh, inside := unreached[w]
			if inside {
				degree++
			}
			if fresh {
				unreached[w] = false
				queue = append(queue, w)
			}
		}
		degreeSum += degree
		if degree == 1 {
			leaves++
		}
	}
	if len(queue) != len(vertices) {
		return 0, fmt.Errorf("only %d of %d vertices are connected", len(queue), len(vertices))
	}
	if degreeSum != 2*(len(vertices)-1) {
		return 0, fmt.Errorf("%d edges on %d vertices make a cycle", degreeSum/2, len(vertices))
	}
	return leaves, nil
}

// CheckWitnesses fails the test unless, at each size that has a value, tree(size)
// is an induced tree of that size with those leaves and the required vertices.
func CheckWitnesses(t testing.TB, g *graph.Graph, leaves []int, tree func(size int) []int, required ...int) {
	t.Helper()
	for size, want := range leaves {
		if want == None {
			continue
		}
		witness := tree(size)
		got, err := TreeLeaves(witness, g.Neighbors)
		if err != nil || got != want || len(witness) != size {
			t.Fatalf("%s: witness %v for size %d has %d leaves (%v), want %d", g.Graph6(), witness, size, got, err, want)
		}
		for _, v := range required {
			if !slices.Contains(witness, v) {
				t.Fatalf("%s: witness %v lacks the required vertex %d", g.Graph6(), witness, v)
			}
		}
	}
}
