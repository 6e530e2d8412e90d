package explore

import (
	"fmt"

	"flis/internal/engine"
)

// verdict says in a sentence how the selection stands.
func (s *Session) verdict(o optimum) (tone, text string) {
	b, sel := s.position.Board, s.selection
	size, nouns := sel.Size(), b.Noun(2)
	switch short := o.leaves - sel.Leaves; {
	case !sel.IsTree():
		return "fault", "Not a tree: " + s.fault() + "."
	case s.solving.wanted > 0:
		return "plain", fmt.Sprintf("Looking for an optimal tree of %d %s…", s.solving.wanted, nouns)
	case size == 0:
		return "plain", fmt.Sprintf("Pick %s to grow a tree: one piece, no loops, as many leaves as you can.", nouns)
	case size == 1:
		return "plain", fmt.Sprintf("Add a neighbour. A leaf is a %s that touches just one other.", b.Noun(1))
	case s.strays() > 0:
		return "plain", "The tree leaves the region, so it is measured against the whole lattice."
	case o.certain && short == 0:
		return "best", fmt.Sprintf("Fully leafed! No tree of %d %s has more.", size, nouns)
	case o.certain:
		return "plain", fmt.Sprintf("A tree, %d %s short of the best.", short, leafNoun(short))
	case o.leaves == engine.None:
		return "plain", "A tree. Solve to learn the best possible."
	case short > 0:
		return "plain", fmt.Sprintf("A tree. The solver has found one with %d more %s.", short, leafNoun(short))
	case short == 0:
		return "plain", "A tree as good as the best found so far."
	}
	return "plain", "A tree better than any the solver has found so far."
}

func (s *Session) fault() string {
	sel := s.selection
	loop := fmt.Sprintf("%d %s form a loop", len(sel.Loop), s.position.Board.Noun(2))
	if sel.Loops > 1 {
		loop = fmt.Sprintf("it has %d loops, one of which is traced", sel.Loops)
	}
	pieces := fmt.Sprintf("it is in %d separate pieces", sel.Pieces)
	switch {
	case sel.Loops == 0:
		return pieces
	case sel.Pieces == 1:
		return loop
	}
	return pieces + ", and " + loop
}
