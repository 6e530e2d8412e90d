package play

import (
	"fmt"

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
	case !sel.IsTree():
		return "fault", s.Fault()
	case sel.Size() == 0:
		return "plain", fmt.Sprintf("Tap any %s to start.", b.Noun(1))
	case p.Accepts(b, sel):
		return s.scoreVerdict()
	case p.Size > 0 && sel.Size() > p.Size:
		return "fault", fmt.Sprintf("%d %s too many. Tap one to take it back.", sel.Size()-p.Size, b.Noun(sel.Size()-p.Size))
	case !s.canGrow():
		return "plain", fmt.Sprintf("No room to grow. Tap a %s to take it back.", b.Noun(1))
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
		return "best", fmt.Sprintf("Par! No tree here has more than %d leaves.", s.puzzle.Par)
	}
	text = fmt.Sprintf("%d more %s for par.", short, tabletop.LeafNoun(short))
	if s.puzzle.Size > 0 || !s.canGrow() {
		text += " Take some back and try another way."
	}
	return "plain", text
}

func (s *Session) shapeVerdict() (tone, text string) {
	cells := len(s.Position.Region)
	_, _, err := s.shaped()
	switch p := s.puzzle; {
	case cells == 0:
		return "plain", "Click or drag to add cells to the board."
	case err != nil:
		return "fault", tabletop.Sentence(err)
	case p.Par == 0:
		return "plain", "The solver is setting par…"
	case p.Par == puzzle.NoTree:
		return "fault", "No tree meets this goal. Change the board, the pins or the size."
	}
	return "best", fmt.Sprintf("Par is %d leaves, on a board of %d %s.", s.puzzle.Par, cells, s.Position.Board.Noun(cells))
}
