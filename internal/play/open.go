package play

import (
	"cmp"
	"errors"
	"slices"

	"flis/internal/board"
	"flis/internal/puzzle"
	"flis/internal/state"
	"flis/internal/tabletop"
	"flis/internal/wire"
)

// Open shows as much of a state as can be read, and reports whether any could. With whole, it shows nothing
// unless it can show all. A state that lists no selection carries on from where its puzzle was left.
func (s *Session) Open(st state.State, whole bool) (opened bool, err error) {
	id, err := puzzle.ParseID(st.Puzzle)
	if err != nil {
		return false, err
	}
	draft := s.Progress.Drafts[id.String()]
	if left, _ := state.FromLink(draft.Link); st.Selected == nil && id.Kind != puzzle.Own && (id.Kind != puzzle.Make || st.Board == "") {
		st.Selected, st.Revealed = left.Selected, left.Revealed
		st.Board, st.Region, st.Required, st.Size = left.Board, left.Region, left.Required, left.Size
	}
	inHand := s.Started() && id.String() == s.id.String() && s.awaited == nil && id.Kind != puzzle.Own
	p := s.puzzle
	switch {
	case inHand && id.Kind != puzzle.Make:
	case id.Kind == puzzle.Campaign:
		p = id.Entry.Puzzle
	case id.Kind == puzzle.Daily || id.Kind == puzzle.Endless:
		s.generate(id, st, draft.Hints)
		return true, nil
	case id.Kind == puzzle.Collect:
		p = puzzle.Puzzle{Board: id.Lattice.Name, Size: int(id.Number)}
	default:
		p = puzzle.Puzzle{}
	}
	position, err := positionFor(id, p, st)
	if position.Board == nil || (whole && err != nil) {
		return false, err
	}
	if inHand {
		s.Edit(position)
		s.look(st)
	} else {
		s.begin(id, p, position, st, draft.Hints)
	}
	return true, err
}

// positionFor reads a state's position on a puzzle's board. The editor and a shared puzzle take the board from the state.
func positionFor(id puzzle.ID, p puzzle.Puzzle, st state.State) (tabletop.Position, error) {
	switch id.Kind {
	case puzzle.Make:
		st.Board, st.Selected = cmp.Or(st.Board, "square"), nil
	case puzzle.Own:
		st.Region = nil
	default:
		st.Board, st.Size, st.Region, st.Required = p.Board, p.Size, nil, nil
	}
	position, err := tabletop.PositionOf(st, nil)
	switch b := position.Board; {
	case b == nil:
	case id.Kind == puzzle.Make && !b.Unbounded():
		return tabletop.Position{}, errors.New("the editor works on a whole lattice")
	case id.Kind == puzzle.Own && b.Unbounded():
		return tabletop.Position{}, errors.New("a puzzle needs a finite board")
	case id.Kind == puzzle.Own && len(position.Required) < len(slices.Compact(slices.Sorted(slices.Values(st.Required)))):
		return tabletop.Position{}, err // without all its pins it would be another puzzle
	case len(p.Required) > 0:
		position.Required = b.Pick(p.Required)
	}
	return position, err
}

func (s *Session) begin(id puzzle.ID, p puzzle.Puzzle, position tabletop.Position, st state.State, hints int) {
	stop(&s.setting)
	s.id, s.puzzle, s.hints, s.awaited, s.shapes, s.failed = id, p, hints, nil, nil, false
	s.madeHere = false
	s.opening = true
	s.Begin(position)
	s.opening = false
	s.look(st)
	switch id.Kind {
	case puzzle.Own:
		s.puzzle = puzzle.Puzzle{Board: position.Board.Spec, Required: position.Board.Numbers(position.Required), Size: position.Size}
		s.prove()
	case puzzle.Make:
		s.Tool = tabletop.Shape
		s.proveShape()
	case puzzle.Collect:
		s.listShapes()
	}
}

func (s *Session) look(st state.State) {
	st.Labels = new(false) // names would only distract
	s.Look(st)
}

// ask starts the worker that sets the puzzle.
func (s *Session) ask(job wire.Job, hear func(wire.News)) {
	stop(&s.setting)
	s.failed = false
	s.setting = s.pool.Start(job, func(news wire.News) {
		if news.Finished {
			s.setting = nil
		}
		if s.failed = news.Error != ""; s.failed {
			s.Notice = "The solver failed (" + news.Error + "). Reload to try again."
		} else {
			hear(news)
		}
	})
}

func (s *Session) generate(id puzzle.ID, st state.State, hints int) {
	blank, _ := board.Parse("g6:?")
	s.begin(id, puzzle.Puzzle{}, tabletop.Position{Board: blank}, state.State{}, hints)
	s.awaited = &st
	s.ask(wire.Job{Task: &wire.Task{Generate: id.String()}}, func(news wire.News) {
		if news.Puzzle != nil {
			position, err := positionFor(id, *news.Puzzle, st)
			if s.begin(id, *news.Puzzle, position, st, hints); err != nil {
				s.Notice = "Part of this link could not be read. " + tabletop.Sentence(err)
			}
		}
	})
}

// prove has a worker set par. Whoever has been quicker than the worker gets their stars then.
func (s *Session) prove() {
	revision := s.Revision()
	s.ask(wire.Job{Task: &wire.Task{Puzzle: s.puzzle}}, func(news wire.News) {
		if news.Puzzle != nil {
			if s.puzzle = *news.Puzzle; s.Revision() != revision {
				s.award()
			}
		}
	})
}
