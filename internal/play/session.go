// Package play is the Play tab: puzzles with a par, collections of shapes, and the editor.
package play

import (
	"time"

	"flis/internal/geom"
	"flis/internal/pool"
	"flis/internal/progress"
	"flis/internal/puzzle"
	"flis/internal/state"
	"flis/internal/tabletop"
)

// Session is one user's Play tab. It is not safe for concurrent use.
type Session struct {
	*tabletop.Table
	Progress *progress.Store

	pool *pool.Pool
	id   puzzle.ID
	// puzzle is the one being played or made. Its par is 0 while a worker proves it.
	puzzle puzzle.Puzzle
	// awaited is the state to show once a worker has generated its puzzle, or nil.
	awaited *state.State
	// shapes are those of the collection, once a worker has listed them.
	shapes []shape
	// setting is the worker that generates, proves or lists. failed is true if it crashed.
	setting *pool.Run
	failed  bool

	hinting *pool.Run
	hints   int
	// advisedAt is the table's revision at the last hint, or 0.
	advisedAt int
	// madeHere is true while a puzzle from the editor is being tried.
	madeHere bool
	// remark stands in for the verdict until the position changes.
	remark string
	// opening is true while a puzzle is being put on the board, which is no move.
	opening bool
}

// New returns a session without a puzzle. Open one before anything else.
func New(workers *pool.Pool, store *progress.Store, stage geom.Point, now func() time.Time) *Session {
	s := &Session{pool: workers, Progress: store}
	s.Table = tabletop.New(s, stage, now)
	s.View.SideBySide = true
	return s
}

// Started reports whether a puzzle has been opened.
func (s *Session) Started() bool { return s.id.Kind != "" }

// Shown implements tabletop.Rules.
func (s *Session) Shown(bool) {
	stop(&s.hinting)
	s.remark = ""
}

func stop(run **pool.Run) {
	if *run != nil {
		(*run).Stop()
		*run = nil
	}
}

// Settled implements tabletop.Rules.
func (s *Session) Settled(byHand bool) {
	switch {
	case s.opening || s.awaited != nil:
		return
	case s.id.Kind == puzzle.Make:
		s.proveShape()
	case s.id.Kind == puzzle.Collect && byHand:
		s.collect()
	case byHand:
		s.award()
	}
	s.keepDraft()
}

func (s *Session) stars() int {
	if s.Position.Revealed || s.id.Kind == puzzle.Collect || s.id.Kind == puzzle.Make {
		return 0
	}
	return s.puzzle.Stars(s.Position.Board, s.Selection)
}

func (s *Session) award() {
	stars := s.stars()
	if stars == puzzle.MostStars {
		s.Celebrate()
	}
	if stars > 0 && s.id.Kind != puzzle.Own {
		s.Progress.Record(s.id.String(), progress.Result{Stars: stars, Hints: s.hints})
	}
}

func (s *Session) keepDraft() {
	if s.id.Kind != puzzle.Own { // its link is all there is of it
		s.Progress.Keep(s.id.String(), progress.Draft{Link: s.linkOf(s.Committed.State()), Hints: s.hints, At: s.Now().UnixMilli()})
	}
}

// State returns the puzzle, the position and the view.
func (s *Session) State() state.State {
	st := s.Table.State()
	if s.awaited != nil {
		st = *s.awaited
		st.Version, st.Selected = state.Version, append([]string{}, st.Selected...)
	}
	st.Puzzle = s.id.String()
	return st
}

// Link returns the URL fragment of the state.
func (s *Session) Link() string { return s.linkOf(s.State()) }

// linkOf leaves out of a link what the puzzle's id says already.
func (s *Session) linkOf(st state.State) string {
	if st.Puzzle = s.id.String(); s.id.Kind != puzzle.Own && s.id.Kind != puzzle.Make {
		st.Board, st.Required, st.Size = "", nil, 0
	}
	st.Labels = nil
	return st.Link()
}

// Status returns the score against par.
func (s *Session) Status() tabletop.Status {
	if s.puzzle.Par <= 0 {
		return s.StatusAgainst(puzzle.NoTree)
	}
	return s.StatusAgainst(s.puzzle.Par)
}
