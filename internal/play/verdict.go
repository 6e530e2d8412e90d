package play

import (
	"fmt"
	"slices"

	"flis/internal/puzzle"
	"flis/internal/selection"
	"flis/internal/tabletop"
)

// verdict says in a sentence how the player stands, and what to do next.
func (s *Session) verdict() (tone, text string) {
	b, sel, p := s.Position.Board, s.Selection, s.puzzle
	switch {
	case s.failed:
		return "fault", "The solver failed. Reload to try again."
	case s.awaited != nil:
		return "plain", "One moment…"
	case s.id.Kind == puzzle.Make:
		return s.shapeVerdict()
	case p.Par == puzzle.NoTree:
		return "fault", "No tree meets this puzzle’s goal."
	case s.remark != "" && s.Advice == nil && s.hinting == nil:
		return "best", s.remark
	case s.remark != "":
		return "hint", s.remark
	case sel.Pieces > 1 && sel.Loops == 0 && s.advisedAt > 0 && s.Revision() == s.advisedAt+1:
		return "plain", fmt.Sprintf("In %d pieces for now. Join them another way, or take another hint.", sel.Pieces)
	case !sel.IsTree():
		return "fault", s.Fault()
	case sel.Size() == 0:
		return "plain", fmt.Sprintf("Pick any %s to start.", b.Noun(1))
	case p.Accepts(b, sel):
		return s.scoreVerdict()
	case p.Size > 0 && sel.Size() > p.Size:
		return "fault", fmt.Sprintf("Too many: take back %d %s.", sel.Size()-p.Size, b.Noun(sel.Size()-p.Size))
	case !s.canGrow():
		return "plain", fmt.Sprintf("No room to grow. Take some %s back.", b.Noun(2))
	case sel.Size() < p.Size:
		return "plain", fmt.Sprintf("%d more %s to place.", p.Size-sel.Size(), b.Noun(p.Size-sel.Size()))
	case sel.Size() == 1:
		return "plain", fmt.Sprintf("Now a %s that touches it.", b.Noun(1))
	}
	return "plain", fmt.Sprintf("The tree has yet to reach the ringed %s.", b.Noun(p.Unused(b, sel)))
}

func (s *Session) canGrow() bool {
	for _, m := range s.Selection.Members {
		for _, w := range s.Position.Board.AppendNeighbors(nil, m.Vertex) {
			if s.Selection.Prospect(w) == selection.Extends {
				return true
			}
		}
	}
	return false
}

// scoreVerdict judges a tree that keeps the rules.
func (s *Session) scoreVerdict() (tone, text string) {
	short := s.puzzle.Par - s.Selection.Leaves
	switch {
	case s.puzzle.Par == 0:
		return "plain", "A tree. Par is still being proved…"
	case s.Position.Revealed:
		return "plain", "A shown solution earns no stars. Undo or Clear to try for yourself."
	case short == 0 && s.id.Kind == puzzle.Collect:
		return "plain", "You have this shape already. Move a cell to find another."
	case short == 0:
		return "best", s.praise()
	case s.puzzle.Size > 0 || !s.canGrow():
		return "plain", fmt.Sprintf("%d %s short of par. Take some back and try another way.", short, tabletop.LeafNoun(short))
	}
	return "plain", fmt.Sprintf("%d %s short of par. Grow on, or rearrange.", short, tabletop.LeafNoun(short))
}

// praise claims exactly what was proved.
func (s *Session) praise() string {
	p, text := s.puzzle, "Par! No tree"
	if p.Size > 0 {
		text += fmt.Sprintf(" of %d %s", p.Size, s.Position.Board.Noun(p.Size))
	}
	switch len(p.Required) {
	case 0:
		text += " here"
	case 1:
		text += " through the ring"
	default:
		text += " through the rings"
	}
	text += " has more leaves."
	if chapter := s.chapter(); chapter != nil && !slices.ContainsFunc(chapter, func(i Item) bool { return i.Stars < puzzle.MostStars }) {
		text += " The chapter is complete!"
	}
	return text
}

func (s *Session) shapeVerdict() (tone, text string) {
	cells := len(s.Position.Region)
	_, _, err := s.shaped()
	switch p := s.puzzle; {
	case cells == 0:
		return "plain", "Pick cells, or drag across them, to make the board."
	case err != nil:
		return "fault", tabletop.Sentence(err)
	case p.Par == 0:
		return "plain", "The solver is setting par…"
	case p.Par == puzzle.NoTree:
		return "fault", "No tree meets this goal. Change the board, the rings or the size."
	}
	return "best", fmt.Sprintf("Par is %d leaves, on a board of %d %s.", s.puzzle.Par, cells, s.Position.Board.Noun(cells))
}
