// Package known holds published leaf functions, each with its source.
// They are for display and for tests: no solver may import this package.
package known

import "flis/internal/lattice"

// None stands for −∞: there is no tree of that size.
const None = -1

// Source says where values come from.
type Source struct {
	// Kind is "theorem" or "table".
	Kind string `json:"kind"`
	// Citation is short enough for a caption.
	Citation string `json:"citation"`
	URL      string `json:"url,omitempty"`
}

const paperURL = "https://arxiv.org/abs/1709.09808"

var (
	closedForm = Source{"theorem", "Blondin Massé et al., Section 2", paperURL}
	tableOne   = Source{"table", "Blondin Massé et al., Table 1", paperURL}
)

// Values is a leaf function that is known without solving.
type Values struct {
	Source Source
	// from2 gives the values from size 2 on.
	from2 func(size int) int
}

// Leaves returns L(size), or None.
func (v *Values) Leaves(size int) int {
	if size < 2 {
		return 0
	}
	return v.from2(size)
}

// starsThenPaths is the shape of every closed form: stars up to one size, and then paths up to another.
func starsThenPaths(largestStar, largestPath int) *Values {
	return &Values{closedForm, func(size int) int {
		switch {
		case size <= largestStar:
			return max(2, size-1)
		case size <= largestPath:
			return 2
		}
		return None
	}}
}

// Complete is the leaf function of K_n, for n ≥ 1.
func Complete(n int) *Values { return starsThenPaths(min(n, 2), 0) }

// Cycle is the leaf function of C_n, for n ≥ 3.
func Cycle(n int) *Values { return starsThenPaths(0, n-1) }

// Wheel is the leaf function of W_n, which has n+1 vertices, for n ≥ 3.
func Wheel(n int) *Values { return starsThenPaths(n/2+1, n-1) }

// Bipartite is the leaf function of K_p,q, for p, q ≥ 1.
func Bipartite(p, q int) *Values { return starsThenPaths(max(p, q)+1, 0) }

var hypercubes = map[int][]int{
	2: {0, 0, 2, 2},
	3: {0, 0, 2, 2, 3, 2},
	4: {0, 0, 2, 2, 3, 4, 3, 4, 3, 4},
	5: {0, 0, 2, 2, 3, 4, 5, 4, 5, 6, 6, 6, 7, 7, 7, 8, 8, 8},
	6: {0, 0, 2, 2, 3, 4, 5, 6, 5, 6, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14, 15, 15, 16, 16, 17, 17, 18, 18, 18},
}

// Hypercube is the leaf function of Q_d, or nil unless 2 ≤ d ≤ 6.
func Hypercube(d int) *Values {
	row := hypercubes[d]
	if row == nil {
		return nil
	}
	return &Values{tableOne, func(size int) int {
		if size >= len(row) {
			return None
		}
		return row[size]
	}}
}

// Lattice is the leaf function of an unbounded lattice. A bounded part of it often does worse.
func Lattice(l *lattice.Lattice) *Values { return &Values{closedForm, l.MaxLeaves} }
