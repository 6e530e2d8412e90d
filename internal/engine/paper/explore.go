package paper

import (
	"errors"

	"flis/core/graph"
	"flis/internal/engine"
)

// workPerPulse is about a millisecond's worth of vertices and edges.
const workPerPulse = 1 << 19

// errDone ends an exploration that has found what it came for.
var errDone = errors.New("done")

// explorer walks the tree of configurations. It is Algorithm 2 with
// the two parts that depend on the question left open.
type explorer struct {
	*configuration
	potential *potential
	required  []int
	// visit sees each subtree that holds the required vertices, once.
	visit func(tree []int, leaves int) error
	// wanted reports whether a tree of that size with up to that many leaves is still of interest.
	// When it is nil nothing is pruned.
	wanted func(size, leaves int) bool
	pulse  engine.Pulse
	work   int
}

func newExplorer(g *graph.Graph, pulse engine.Pulse) *explorer {
	return &explorer{configuration: newConfiguration(g), potential: newPotential(g.Order()), pulse: pulse}
}

func (e *explorer) run() error {
	var err error
	if len(e.required) > 0 {
		err = e.include(e.required[0])
	} else {
		err = e.exploreConfiguration()
	}
	if errors.Is(err, errDone) {
		return nil
	}
	return err
}

func (e *explorer) exploreConfiguration() error {
	if e.work += e.graph.Order() + e.graph.EdgeCount(); e.work > workPerPulse {
		e.work = 0
		if err := e.pulse(); err != nil {
			return err
		}
	}
	u := e.VertexToAdd()
	if u == noVertex || !e.isPromising() {
		return nil
	}
	if err := e.include(u); err != nil {
		return err
	}
	e.ExcludeVertex(u)
	err := e.exploreConfiguration()
	e.Undo()
	return err
}

// include explores the configurations in which u is green. The paper looks at a subtree once
// all its yellow vertices are excluded; looking as soon as it exists lets it prune its own extensions.
func (e *explorer) include(u int) error {
	e.AddToSubtree(u)
	defer e.Undo()
	if e.countRequired(green) == len(e.required) {
		if err := e.visit(e.subtree, e.leaves); err != nil {
			return err
		}
	}
	return e.exploreConfiguration()
}

// isPromising is the negation of the paper's Inequation (1).
func (e *explorer) isPromising() bool {
	if e.countRequired(red) > 0 {
		return false
	}
	if e.wanted == nil || len(e.subtree) < minPotentialSize {
		return true
	}
	bounds := e.potential.LeafPotential(e.configuration)
	for extra := 1; extra < len(bounds); extra++ {
		if e.wanted(len(e.subtree)+extra, bounds[extra]) {
			return true
		}
	}
	return false
}

func (e *explorer) countRequired(c color) int {
	count := 0
	for _, v := range e.required {
		if e.color[v] == c {
			count++
		}
	}
	return count
}
