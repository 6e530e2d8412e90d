// Package engine holds what the solver's engines share: the problem, the record of
// what is known so far, and the means to stop them. Each engine is a package below this one.
package engine

import "flis/core/graph"

// None stands for −∞: no tree of that size.
const None = -1

// Problem asks for the leaf function of a graph.
type Problem struct {
	Graph *graph.Graph
	// Required vertices must be in every tree.
	Required []int
	// Size, when positive, is the only size asked for.
	Size int
}

// Wants reports whether trees of the given size are asked for.
func (p Problem) Wants(size int) bool { return p.Size <= 0 || p.Size == size }

// Pulse lets an engine's caller stop it. An engine calls it every millisecond or so, from any of
// its goroutines, and returns its error at once. WebAssembly has no preemption, so this is also
// the only moment at which a web worker can report progress and read messages.
type Pulse func() error

// Never is the pulse of a run that nothing stops.
func Never() error { return nil }
