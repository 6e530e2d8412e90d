package explore

import (
	"fmt"
	"math"
	"slices"

	"flis/internal/board"
	"flis/internal/geom"
	"flis/internal/selection"
)

// cursor is the keyboard's place on the board.
type cursor struct {
	at              board.Vertex
	placed, visible bool
}

func (c *cursor) place(v board.Vertex) { c.at, c.placed = v, true }

var arrows = map[string][2]int{"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1}}

var turns = map[string][2]float64{"a": {15, 0}, "d": {-15, 0}, "w": {0, -15}, "s": {0, 15}}

// Key takes a key, named as in the DOM, and reports whether it means anything here.
func (s *Session) Key(key string, shift bool) (handled bool) {
	s.finishGesture()
	if arrow, ok := arrows[key]; ok {
		s.stepCursor(arrow[0], arrow[1], shift)
		return true
	}
	if turn, ok := turns[key]; ok && s.position.Board.Layered() {
		s.view.Solid.Turn(turn[0], turn[1])
		return true
	}
	switch key {
	case " ", "Enter":
		if s.ShowCursor(); s.cursor.visible {
			s.setAtCursor(!s.isSetAtCursor())
		}
	case "PageUp":
		s.page(1)
	case "PageDown":
		s.page(-1)
	case "+", "=":
		s.Zoom(1.25)
	case "-":
		s.Zoom(0.8)
	case "0":
		s.Fit()
	default:
		return false
	}
	return true
}

// ShowCursor shows the keyboard's cursor, on any board that has a vertex.
func (s *Session) ShowCursor() {
	if !s.cursor.placed {
		s.cursor.place(s.seed())
	}
	if s.cursor.visible = s.position.Board.Has(s.cursor.at); s.cursor.visible {
		s.view.Reveal(s.cursor.at)
	}
}

func (s *Session) isSetAtCursor() bool {
	if s.tool == Mark {
		return s.position.InRegion(s.cursor.at)
	}
	return s.selection.Has(s.cursor.at)
}

func (s *Session) setAtCursor(present bool) {
	at := []board.Vertex{s.cursor.at}
	if s.tool == Mark {
		s.edit(s.position.withRegion(at, present))
		return
	}
	s.show(s.position.withSelected(at, present))
	s.commitByHand()
}

// stepCursor moves the cursor. With carry, the new vertex is set as the old one is, as in a drag.
func (s *Session) stepCursor(dx, dy int, carry bool) {
	if s.ShowCursor(); !s.cursor.visible {
		return
	}
	b, wasSet := s.position.Board, s.isSetAtCursor()
	if b.Lattice == nil {
		s.cursor.at = nearestToward(b, s.cursor.at, geom.Pt(float64(dx), float64(dy)))
	} else if next := b.Lattice.Move(s.cursor.at, dx, dy); b.Has(next) {
		s.cursor.at = next
	}
	s.view.Reveal(s.cursor.at)
	if carry {
		s.setAtCursor(wasSet)
	}
}

// page changes the layer. On a plain graph it walks through the vertices
// in order, which reaches those that the arrows pass by.
func (s *Session) page(by int) {
	if b := s.position.Board; b.Lattice != nil {
		s.ShiftLayer(by)
	} else if n := b.Graph.Order(); n > 0 {
		s.cursor.place(b.Vertices()[(s.cursor.at.X-by+n)%n])
	}
	s.ShowCursor()
}

// nearestToward returns the nearest vertex in a direction, preferring those straight ahead.
func nearestToward(b *board.Board, from board.Vertex, direction geom.Point) board.Vertex {
	best, least := from, math.Inf(1)
	for _, v := range b.Vertices() {
		d := b.Position(v).Sub(b.Position(from))
		if cost := d.Len() + 1.5*math.Abs(d.Cross(direction)); d.Dot(direction) > 0.1*d.Len() && cost < least {
			best, least = v, cost
		}
	}
	return best
}

// describeCursor is what a screen reader says of the vertex under the cursor.
func (s *Session) describeCursor() string {
	if !s.cursor.visible {
		return ""
	}
	b, v := s.position.Board, s.cursor.at
	status := map[selection.Prospect]string{
		selection.Apart: "free", selection.Extends: "can be added", selection.ClosesLoop: "would close a loop",
	}[s.selection.Prospect(v)]
	if m, chosen := s.selection.Member(v); chosen {
		status = fmt.Sprintf("chosen, degree %d", m.Degree)
		if m.Degree == 1 {
			status = "a leaf"
		}
	}
	if slices.Contains(s.position.Region, v) {
		status += ", in the region"
	}
	return fmt.Sprintf("%s %s, %s", b.Noun(1), b.Name(v), status)
}
