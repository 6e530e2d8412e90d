// Package explore is the Explore tab without a browser: the position with its history, the view,
// what pointers and keys do, and the solver's findings. Input goes in through Session's methods;
// a Frame comes out for the board, and a Panel for the text beside it.
package explore

import (
	"fmt"
	"strings"
	"time"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/limits"
	"flis/internal/pool"
	"flis/internal/selection"
	"flis/internal/view"
)

// Tool is what a press on the board does.
type Tool string

const (
	Build Tool = "build"
	Mark  Tool = "region"
	Move  Tool = "move"
)

// Session is one user's Explore tab. It is not safe for concurrent use.
type Session struct {
	now func() time.Time

	// position differs from committed only in the middle of a gesture.
	position, committed Position
	selection           *selection.Selection
	revision            int
	history             history
	view                view.View

	tool Tool
	// carving makes a click in the 3D view remove a cube in place of adding one.
	carving bool
	pointer pointerState
	cursor  cursor
	motion  motion
	notice  string

	solving solving
	// browsing is nil unless the board shows an optimal tree that was asked for.
	browsing *browsing
	// chartSpan is frozen while a size is being dragged along the chart; else it is 0.
	chartSpan int
}

// New returns a session on an empty square lattice.
func New(workers *pool.Pool, stage geom.Point, now func() time.Time) *Session {
	square, _ := board.Parse("square")
	s := &Session{now: now, tool: Build, solving: solving{pool: workers}}
	s.view.Stage = stage
	s.show(Position{Board: square})
	s.settle()
	return s
}

// show puts a position on the board, outside the history.
func (s *Session) show(p Position) {
	if len(p.Selected) > limits.Vertices || len(p.Region) > limits.Vertices {
		s.notice = fmt.Sprintf("The board takes at most %d %s.", limits.Vertices, p.Board.Noun(2))
		return
	}
	if s.browsing != nil && !p.equal(s.position) {
		s.browsing.stop()
		s.browsing = nil
	}
	before := s.selection
	boardChanged := s.position.Board == nil || s.position.Board.Spec != p.Board.Spec
	s.position, s.selection, s.notice = p, selection.Of(p.Board, p.Selected), ""
	s.revision++
	s.solving.wanted = 0
	if boardChanged {
		s.view, s.cursor, s.motion = view.New(p.Board, s.view.Stage), cursor{}, motion{off: s.motion.off}
		s.tool, s.carving, s.pointer.hover = Build, false, nil
		s.Fit()
		return
	}
	s.motion.noteArrivals(before, s.selection, s.now())
	if p.Board.Layered() {
		s.view.Solid.Follow(p.Selected)
	}
}

// settle accepts the position shown, and turns the solver to it.
func (s *Session) settle() {
	s.committed = s.position
	s.turnSolver()
}

// OpenBoard changes to an empty board.
func (s *Session) OpenBoard(spec string) error {
	b, err := board.Parse(spec)
	if err == nil && b.Spec != s.position.Board.Spec {
		s.edit(Position{Board: b})
	}
	return err
}

// Clear takes every vertex off the board, and keeps the region.
func (s *Session) Clear() { s.edit(Position{Board: s.position.Board, Region: s.position.Region}) }

// ClearRegion unmarks the region.
func (s *Session) ClearRegion() {
	s.edit(Position{Board: s.position.Board, Selected: s.position.Selected})
	s.tool = Build
}

// Revision changes whenever the position shown does.
func (s *Session) Revision() int { return s.revision }

// Sentence makes an error fit to show.
func Sentence(err error) string {
	text := strings.ReplaceAll(err.Error(), "\n", "; ")
	if !strings.HasSuffix(text, "?") {
		text += "."
	}
	return strings.ToUpper(text[:1]) + text[1:]
}
