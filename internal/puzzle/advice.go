package puzzle

import (
	"math"
	"slices"

	"flis/internal/board"
)

// Move is a hint: one vertex to add, or to take back.
type Move struct {
	Vertex board.Vertex `json:"vertex"`
	Add    bool         `json:"add"`
	// Strays is how many vertices are to be taken back in all.
	Strays int `json:"strays"`
}

// Toward returns a move that brings a selection nearer to a target, and false if it is the target.
// Strays go first, from the tips inward so that the tree holds together as long as it can.
// Then comes the best-connected vertex that touches the selection.
func Toward(b *board.Board, selected, target []board.Vertex) (move Move, ok bool) {
	fewest := math.MaxInt
	for _, v := range selected {
		if slices.Contains(target, v) {
			continue
		}
		move.Strays++
		if degree := len(slices.DeleteFunc(b.AppendNeighbors(nil, v), func(w board.Vertex) bool { return !slices.Contains(selected, w) })); degree <= fewest {
			move.Vertex, fewest = v, degree
		}
	}
	if move.Strays > 0 {
		return move, true
	}
	best := -1
	for _, v := range target {
		worth := 0
		for _, w := range b.AppendNeighbors(nil, v) {
			if slices.Contains(selected, w) {
				worth += len(target)
			} else if slices.Contains(target, w) {
				worth++
			}
		}
		if worth > best && !slices.Contains(selected, v) {
			move, ok, best = Move{Vertex: v, Add: true}, true, worth
		}
	}
	return move, ok
}

// Nearest keeps, of the targets it is offered, the first that holds the most of a selection.
type Nearest struct {
	Selected []board.Vertex
	Target   []board.Vertex
	held     int
}

// Offer looks at one target, and copies it if it is kept.
func (n *Nearest) Offer(target []board.Vertex) {
	held := 0
	for _, v := range n.Selected {
		if slices.Contains(target, v) {
			held++
		}
	}
	if n.Target == nil || held > n.held {
		n.Target, n.held = slices.Clone(target), held
	}
}
