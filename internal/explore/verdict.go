package explore

import (
	"fmt"

	"flis/internal/engine"
	"flis/internal/tabletop"
)

// verdict says in a sentence how the selection stands.
func (s *Session) verdict(o optimum) (tone, text string) {
	b, sel := s.Position.Board, s.Selection
	size, nouns := sel.Size(), b.Noun(2)
	switch short := o.leaves - sel.Leaves; {
	case !sel.IsTree():
		return "fault", s.Fault()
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
		return "plain", fmt.Sprintf("A tree, %d %s short of the best.", short, tabletop.LeafNoun(short))
	case o.leaves == engine.None:
		return "plain", "A tree. Solve to learn the best possible."
	case short > 0:
		return "plain", fmt.Sprintf("A tree. The solver has found one with %d more %s.", short, tabletop.LeafNoun(short))
	case short == 0:
		return "plain", "A tree as good as the best found so far."
	}
	return "plain", "A tree better than any the solver has found so far."
}
