package play

import (
	"slices"

	"flis/internal/board"
	"flis/internal/puzzle"
	"flis/internal/state"
	"flis/internal/tabletop"
)

// makeOn opens the editor on a lattice. The board that was being shaped stays in the history.
func (s *Session) makeOn(lattice string) {
	if s.id.Kind != puzzle.Make {
		s.OpenID(puzzle.ID{Kind: puzzle.Make})
	}
	if b, err := board.Parse(lattice); err == nil && b.Unbounded() && b.Spec != s.Position.Board.Spec {
		s.Edit(tabletop.Position{Board: b})
	}
}

// SetGoal sets the size of the puzzle being made, or 0 for any.
func (s *Session) SetGoal(size int) {
	if p := s.Position; s.id.Kind == puzzle.Make {
		p.Size = max(0, size)
		s.Edit(p)
	}
}

// shaped returns the puzzle that the editor's board stands for.
func (s *Session) shaped() (st state.State, p puzzle.Puzzle, err error) {
	shape := s.Committed
	spec, shift, err := board.Picture(shape.Board.Lattice, shape.Region)
	if err != nil {
		return st, p, err
	}
	b, _ := board.Parse(spec) // Picture has just written it
	pins := make([]board.Vertex, len(shape.Required))
	for i, c := range shape.Required {
		pins[i] = c.Add(shift)
	}
	st = state.State{Puzzle: string(puzzle.Own), Board: spec, Required: b.Names(pins), Size: shape.Size}
	return st, puzzle.Puzzle{Board: spec, Required: b.Numbers(pins), Size: shape.Size}, nil
}

func (s *Session) proveShape() {
	if s.Tool == tabletop.Build {
		s.Tool = tabletop.Shape
	}
	_, p, err := s.shaped()
	if p.Board == s.puzzle.Board && p.Size == s.puzzle.Size && slices.Equal(p.Required, s.puzzle.Required) {
		return
	}
	if s.puzzle = p; err == nil {
		s.prove()
	} else {
		stop(&s.setting)
	}
}

func (s *Session) playOwn() {
	if st, _, err := s.shaped(); err == nil {
		_, _ = s.Open(st, true) // shaped gives a valid state
		s.madeHere = true
	}
}

// ShareLink returns the URL fragment of the puzzle alone, which gives nothing away.
func (s *Session) ShareLink() string {
	st := s.State()
	if s.id.Kind == puzzle.Make {
		if own, _, err := s.shaped(); err == nil {
			return own.Link()
		}
		return s.Link()
	}
	return s.linkOf(state.State{Board: st.Board, Required: st.Required, Size: st.Size})
}
