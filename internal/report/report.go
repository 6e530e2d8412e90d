// Package report is a solved graph as JSON: what `flis solve --json` prints and flis.solve() resolves to.
package report

import (
	"encoding/json"
	"math/big"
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

// UnmarshalJSON implements json.Unmarshaler.
func (v *Value) UnmarshalJSON(text []byte) error {
	*v = engine.None
	return json.Unmarshal(text, (*int)(v))
}

// Report is a public format: a field may be added but never changed. Its lists are indexed by size.
type Report struct {
	Vertices int `json:"vertices"`
	Edges    int `json:"edges"`
	// Size, if set, is the only size that was asked for, and the only one that Exact speaks of.
	Size   int        `json:"size,omitempty"`
	Exact  bool       `json:"exact"`
	Leaves []Value    `json:"leaves"`
	Upper  []Value    `json:"upper"`
	Engine string     `json:"engine"`
	Trees  [][]string `json:"trees,omitempty"`
	Counts []*string  `json:"counts,omitempty"`
	Shard  *Shard     `json:"shard,omitempty"`
}

// New reports the best values found and their upper bounds, for one size or, if that is 0, for all.
func New(g *graph.Graph, engineName string, size int, leaves, upper []int) *Report {
	r := &Report{Vertices: g.Order(), Edges: g.EdgeCount(), Size: size, Exact: true, Engine: engineName}
	for i := range leaves {
		r.Leaves, r.Upper = append(r.Leaves, Value(leaves[i])), append(r.Upper, Value(upper[i]))
		r.Exact = r.Exact && (leaves[i] == upper[i] || !r.Wants(i))
	}
	return r
}

// Wants reports whether a size was asked for.
func (r *Report) Wants(size int) bool { return engine.Problem{Size: r.Size}.Wants(size) }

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

// AddCounts adds the numbers of fully leafed trees. They are strings, because they outgrow JSON's numbers.
func (r *Report) AddCounts(counts []*big.Int) {
	r.Counts = make([]*string, len(counts))
	for size, count := range counts {
		if count != nil {
			r.Counts[size] = new(count.String())
		}
	}
}
