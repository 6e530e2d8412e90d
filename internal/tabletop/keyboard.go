package tabletop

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
func (t *Table) Key(key string, shift bool) (handled bool) {
	t.FinishGesture()
	if arrow, ok := arrows[key]; ok {
		t.stepCursor(arrow[0], arrow[1], shift)
		return true
	}
	if turn, ok := turns[key]; ok && t.Position.Board.Layered() {
		t.View.Solid.Turn(turn[0], turn[1])
		return true
	}
	switch key {
	case " ", "Enter":
		if t.ShowCursor(); t.cursor.visible {
			t.setAtCursor(!t.has(t.cursor.at))
		}
	case "PageUp":
		t.page(1)
	case "PageDown":
		t.page(-1)
	case "+", "=":
		t.Zoom(1.25)
	case "-":
		t.Zoom(0.8)
	case "0":
		t.Fit()
	default:
		return false
	}
	return true
}

// ShowCursor shows the keyboard's cursor, on any board that has a vertex.
func (t *Table) ShowCursor() {
	if !t.cursor.placed || !t.Position.Board.Has(t.cursor.at) {
		t.cursor.place(t.seed())
	}
	if t.cursor.visible = t.Position.Board.Has(t.cursor.at); t.cursor.visible {
		t.View.Reveal(t.cursor.at)
	}
}

func (t *Table) setAtCursor(present bool) {
	t.Show(t.with([]board.Vertex{t.cursor.at}, present))
	t.commit(true)
}

// stepCursor moves the cursor. With carry, the new vertex is set as the old one is, as in a drag.
func (t *Table) stepCursor(dx, dy int, carry bool) {
	if t.ShowCursor(); !t.cursor.visible {
		return
	}
	b, wasSet := t.Position.Board, t.has(t.cursor.at)
	if b.Lattice == nil {
		t.cursor.at = t.nearestToward(geom.Pt(float64(dx), float64(dy)))
	} else if next := b.Lattice.Move(t.cursor.at, dx, dy); b.Has(next) {
		t.cursor.at = next
	} else { // over a hole, or on to the next layer
		t.cursor.at = t.nearestToward(geom.Pt(float64(dx), float64(dy)))
		t.setLayer(t.cursor.at.Z)
	}
	t.View.Reveal(t.cursor.at)
	if carry {
		t.setAtCursor(wasSet)
	}
}

// page changes the layer. On a plain graph it walks through the vertices
// in order, which reaches those that the arrows pass by.
func (t *Table) page(by int) {
	if b := t.Position.Board; b.Lattice != nil {
		t.ShiftLayer(by)
	} else if n := b.Graph.Order(); n > 0 {
		t.cursor.place(b.Vertices()[(t.cursor.at.X-by+n)%n])
	}
	t.ShowCursor()
}

// nearestToward returns the nearest vertex in a direction, preferring those straight ahead.
func (t *Table) nearestToward(direction geom.Point) board.Vertex {
	from := t.cursor.at
	best, least := from, math.Inf(1)
	for _, v := range t.Position.Board.Vertices() {
		if !t.View.Shows(v) {
			continue
		}
		d := t.View.Locate(v).Sub(t.View.Locate(from))
		if cost := d.Len() + 1.5*math.Abs(d.Cross(direction)); d.Dot(direction) > 0.1*d.Len() && cost < least {
			best, least = v, cost
		}
	}
	return best
}

// describeCursor is what a screen reader says of the vertex under the cursor.
func (t *Table) describeCursor() string {
	if !t.cursor.visible {
		return ""
	}
	b, v := t.Position.Board, t.cursor.at
	status := map[selection.Prospect]string{
		selection.Apart: "free", selection.Extends: "can be added", selection.ClosesLoop: "would close a loop",
	}[t.Selection.Prospect(v)]
	if m, chosen := t.Selection.Member(v); chosen {
		status = fmt.Sprintf("chosen, degree %d", m.Degree)
		if m.Degree == 1 {
			status = "a leaf"
		}
	}
	if slices.Contains(t.Position.Region, v) {
		status += ", in the region"
	}
	if slices.Contains(t.Position.Required, v) {
		status += ", must be used"
	}
	return fmt.Sprintf("%s %s, %s", b.Noun(1), b.Name(v), status)
}
