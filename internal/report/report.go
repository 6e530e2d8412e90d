// Package report is a solved graph as JSON: what `flis solve --json` prints and flis.solve() resolves to.
package report

import (
	"strconv"

	"flis/core/graph"
	"flis/internal/engine"
)

// Value is a number of leaves. JSON has null for −∞.
type Value int

// MarshalJSON implements json.Marshaler.
func (v Value) MarshalJSON() ([]byte, error) {
	if v == engine.None {
		return []byte("null"), nil
	}
	return strconv.AppendInt(nil, int64(v), 10), nil
}

// Report is a public format: a field may be added but never changed. Its lists are indexed by size.
type Report struct {
	Vertices int        `json:"vertices"`
	Edges    int        `json:"edges"`
	Exact    bool       `json:"exact"`
	Leaves   []Value    `json:"leaves"`
	Upper    []Value    `json:"upper"`
	Engine   string     `json:"engine"`
	Trees    [][]string `json:"trees,omitempty"`
}

// New reports the best values found and their upper bounds.
func New(g *graph.Graph, engineName string, leaves, upper []int) *Report {
	r := &Report{Vertices: g.Order(), Edges: g.EdgeCount(), Exact: true, Engine: engineName}
	for size := range leaves {
		r.Leaves, r.Upper = append(r.Leaves, Value(leaves[size])), append(r.Upper, Value(upper[size]))
		r.Exact = r.Exact && leaves[size] == upper[size]
	}
	return r
}

// AddTrees adds a witness, by its vertices' names, for each size that has one.
func (r *Report) AddTrees(g *graph.Graph, tree func(size int) []int) {
	names := make([]string, g.Order())
	for v := range names {
		names[v] = g.Name(v)
	}
	r.Trees = make([][]string, len(r.Leaves))
	for size, leaves := range r.Leaves {
		if leaves == engine.None {
			continue
		}
		r.Trees[size] = make([]string, 0, size)
		for _, v := range tree(size) {
			r.Trees[size] = append(r.Trees[size], names[v])
		}
	}
}
