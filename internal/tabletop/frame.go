package tabletop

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
	// Marking is true while a tool for the region is in hand.
	Marking bool
	// Faces are the sides of the polycube, or of its seed while nothing is chosen, from back to front.
	Faces []view.Face

	// Hover is the vertex that a click would change, and Cursor the keyboard's. Advice is that of a hint. Each may be nil.
	Hover, Cursor, Advice *board.Vertex

	// Arrivals tells how far, from 0 to 1, each newly chosen vertex has grown.
	Arrivals map[board.Vertex]float64
	// Celebration tells how far the celebration has come. It is 1 when there is none.
	Celebration float64
}

// Animated reports whether the next frame will differ even if nothing happens.
func (f *Frame) Animated() bool { return len(f.Arrivals) > 0 || f.Celebration < 1 }

// Frame returns the board as it is now.
func (t *Table) Frame() *Frame {
	f := &Frame{Position: t.Position, Selection: t.Selection, View: t.View, Marking: t.Tool != Build && t.Tool != Move, Advice: t.Advice}
	f.Arrivals, f.Celebration = t.motion.progress(t.Now())
	if t.Position.Board.Layered() {
		f.Faces = t.faces()
	}
	if v, ok := t.Hovered(); ok {
		f.Hover = &v
	}
	if at := t.cursor.at; t.cursor.visible {
		f.Cursor = &at
	}
	return f
}

// Hovered returns the vertex that a click would change now.
func (t *Table) Hovered() (v board.Vertex, ok bool) {
	switch p := t.pointer.hover; {
	case p == nil || t.Tool == Move:
		return v, false
	case t.inSolidPane(p.At):
		v, _, ok = t.cubeAt(*p)
		return v, ok
	default:
		return t.View.VertexAt(p.At)
	}
}

// Still returns a fitted picture of a position, apart from any tab.
func Still(p Position, v view.View) *Frame {
	t := &Table{Position: p, Selection: selection.Of(p.Board, p.Selected), View: v}
	t.Fit()
	f := &Frame{Position: p, Selection: t.Selection, View: t.View, Celebration: 1}
	if p.Board.Layered() {
		f.Faces = t.faces()
	}
	return f
}
