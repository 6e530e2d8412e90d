package explore

import (
	"flis/internal/board"
	"flis/internal/selection"
	"flis/internal/view"
)

// Frame is all that a picture of the board needs.
type Frame struct {
	Position
	Selection *selection.Selection
	View      view.View
	// Marking is true while the region tool is in hand.
	Marking bool
	// Faces are the sides of the polycube, or of its seed while nothing is chosen, from back to front.
	Faces []view.Face

	// Hover is the vertex that a click would change, and Cursor the keyboard's. Either may be nil.
	Hover, Cursor *board.Vertex

	// Arrivals tells how far, from 0 to 1, each newly chosen vertex has grown.
	Arrivals map[board.Vertex]float64
	// Celebration tells how far the celebration has come. It is 1 when there is none.
	Celebration float64
}

// Animated reports whether the next frame will differ even if nothing happens.
func (f *Frame) Animated() bool { return len(f.Arrivals) > 0 || f.Celebration < 1 }

// Frame returns the board as it is now.
func (s *Session) Frame() *Frame {
	f := &Frame{Position: s.position, Selection: s.selection, View: s.view, Marking: s.tool == Mark}
	f.Arrivals, f.Celebration = s.motion.progress(s.now())
	if s.position.Board.Layered() {
		f.Faces = s.faces()
	}
	if v, ok := s.Hovered(); ok {
		f.Hover = &v
	}
	if at := s.cursor.at; s.cursor.visible {
		f.Cursor = &at
	}
	return f
}

// Hovered returns the vertex that a click would change now.
func (s *Session) Hovered() (v board.Vertex, ok bool) {
	switch p := s.pointer.hover; {
	case p == nil || s.tool == Move:
		return v, false
	case s.inSolidPane(p.At):
		v, _, ok = s.cubeAt(*p)
		return v, ok
	default:
		return s.view.VertexAt(p.At)
	}
}

// Still returns a fitted picture of a position, outside any session.
func Still(p Position, v view.View) *Frame {
	s := &Session{position: p, selection: selection.Of(p.Board, p.Selected), view: v}
	s.Fit()
	f := &Frame{Position: p, Selection: s.selection, View: s.view, Celebration: 1}
	if p.Board.Layered() {
		f.Faces = s.faces()
	}
	return f
}
