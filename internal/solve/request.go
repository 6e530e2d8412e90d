// Package solve puts the engines to work: it splits a graph into its components, picks or races
// engines on each, and shares a search among cores, web workers or machines. docs/solver.md has the whole.
package solve

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"flis/core/graph"
)

// The engines, by their public names.
const (
	Auto   = "auto"
	Search = "search"
	Width  = "width"
	Tree   = "tree"
	Paper  = "paper"
)

// Engines lists the names that a request may give.
func Engines() []string { return []string{Auto, Search, Width, Tree, Paper} }

// DefaultMemory is the width engine's budget in bytes, unless a request names another.
const DefaultMemory = 1536 << 20

// Request is a question for the solver. Only Graph is needed.
type Request struct {
	Graph     *graph.Graph
	Required  []int
	Forbidden []int
	// Size, when positive, is the only size to prove.
	Size int

	Engine  string
	Workers int
	Memory  int64
	// Shard limits the run to a fixed share of the search's tasks.
	Shard Share
	// Seat is this run's place among peers that tell each other what they do. Seat 0 leads.
	Seat Share
}

// Share is one of Count parts, numbered from 0. The zero value is the whole.
type Share struct{ Index, Count int }

func (s Share) holds(task int) bool { return s.Count <= 1 || task%s.Count == s.Index }

func (r Request) withDefaults() Request {
	r.Engine = cmp.Or(r.Engine, Auto)
	r.Workers = cmp.Or(r.Workers, runtime.GOMAXPROCS(0))
	r.Memory = cmp.Or(r.Memory, DefaultMemory)
	r.Required = slices.Compact(slices.Sorted(slices.Values(r.Required)))
	r.Forbidden = slices.Compact(slices.Sorted(slices.Values(r.Forbidden)))
	return r
}

// CheckSettings finds the faults of a request that do not depend on its graph.
func (r Request) CheckSettings() error {
	const mostWorkers = 4096
	switch {
	case r.Engine != "" && !slices.Contains(Engines(), r.Engine):
		return fmt.Errorf("there is no engine %q; choose from %s", r.Engine, strings.Join(Engines(), ", "))
	case r.Size < 0 || r.Memory < 0:
		return errors.New("size and memory cannot be negative")
	case r.Workers < 0 || r.Workers > mostWorkers:
		return fmt.Errorf("workers must be from 1 to %d, or 0 for one a core", mostWorkers)
	case r.Shard != Share{} && (r.Shard.Index < 0 || r.Shard.Index >= r.Shard.Count):
		return errors.New("shards are numbered from 0/n to n-1/n")
	case r.Shard.Count > 0 && r.Engine != "" && r.Engine != Auto && r.Engine != Search:
		return errors.New("only the search engine can be cut into shards")
	}
	return nil
}

func (r Request) checkVertices() error {
	for _, v := range slices.Concat(r.Required, r.Forbidden) {
		if v < 0 || v >= r.Graph.Order() {
			return fmt.Errorf("there is no vertex %d in a graph of %d vertices", v, r.Graph.Order())
		}
	}
	for _, v := range r.Required {
		if _, both := slices.BinarySearch(r.Forbidden, v); both {
			return fmt.Errorf("vertex %s is both required and forbidden", r.Graph.Name(v))
		}
	}
	return nil
}
