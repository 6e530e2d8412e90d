// Package explore is the Explore tab: any board, its leaf function, and the solver that finds it.
package explore

import (
	"time"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/pool"
	"flis/internal/state"
	"flis/internal/tabletop"
)

// Session is one user's Explore tab. It is not safe for concurrent use.
type Session struct {
	*tabletop.Table

	solving solving
	// browsing is nil unless the board shows an optimal tree that was asked for.
	browsing *browsing
	// chartSpan is frozen while a size is being dragged along the chart; else it is 0.
	chartSpan int
}

// New returns a session on an empty square lattice.
func New(workers *pool.Pool, stage geom.Point, now func() time.Time) *Session {
	s := &Session{solving: solving{pool: workers}}
	s.Table = tabletop.New(s, stage, now)
	return s
}

// Shown implements tabletop.Rules.
func (s *Session) Shown(changed bool) {
	if s.solving.wanted = 0; changed {
		s.browsing.stop()
		s.browsing = nil
	}
}

// Settled implements tabletop.Rules.
func (s *Session) Settled(byHand bool) {
	const worthCelebrating = 5 // smaller trees are nearly all optimal
	if s.turnSolver(); byHand && s.Selection.Size() >= worthCelebrating && s.isOptimal() {
		s.Celebrate()
	}
}

// Open shows as much of a state as can be read, as one step of the history, and reports whether any could.
// With whole, it shows nothing unless it can show all.
func (s *Session) Open(st state.State, whole bool) (opened bool, err error) {
	st.Required, st.Size, st.Revealed = nil, 0, false
	p, err := tabletop.PositionOf(st, s.Position.Board)
	if p.Board == nil || (whole && err != nil) {
		return false, err
	}
	s.Edit(p)
	s.Look(st)
	return true, err
}

// Link returns the URL fragment of the state.
func (s *Session) Link() string { return s.State().Link() }

// OpenBoard changes to an empty board.
func (s *Session) OpenBoard(spec string) error {
	b, err := board.Parse(spec)
	if err == nil && b.Spec != s.Position.Board.Spec {
		s.Edit(tabletop.Position{Board: b})
	}
	return err
}

// Gesturing reports whether a pointer is down, on the board or on the chart.
func (s *Session) Gesturing() bool { return s.Table.Gesturing() || s.chartSpan > 0 }

// Act does an action that index.html names in data-action, and reports whether there is one of that name.
func (s *Session) Act(name string) bool {
	switch name {
	case "solve":
		s.Solve()
	case "stop":
		s.Stop()
	case "next-tree":
		s.StepTree(1)
	case "previous-tree":
		s.StepTree(-1)
	case "tool-region":
		if s.Position.Board.Unbounded() {
			s.Tool = tabletop.Mark
		}
	case "clear-region":
		s.Edit(tabletop.Position{Board: s.Position.Board, Selected: s.Position.Selected})
		s.Tool = tabletop.Build
	default:
		return s.Table.Act(name)
	}
	return true
}
