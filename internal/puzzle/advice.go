package puzzle

import (
	"slices"

	"flis/internal/board"
)

// Move is a hint: one vertex to add, or to take back.
type Move struct {
	Vertex board.Vertex `json:"vertex"`
	Add    bool         `json:"add"`
}

// Toward returns a move that brings a selection nearer to a target, and false if it is the target.
// It takes back the latest stray vertex first. Then it adds the best-connected one that touches the selection.
func Toward(b *board.Board, selected, target []board.Vertex) (move Move, ok bool) {
	for _, v := range slices.Backward(selected) {
		if !slices.Contains(target, v) {
			return Move{v, false}, true
		}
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
			move, ok, best = Move{v, true}, true, worth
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
