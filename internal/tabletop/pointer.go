package tabletop

import (
	"math"

	"flis/internal/geom"
)

// Pointer is a mouse, pen or finger on the stage.
type Pointer struct {
	ID int
	At geom.Point
	// Touch is true for a finger, which may turn out to be half of a pinch.
	Touch bool
	// Alternate is true for the other mouse buttons, and with Shift held.
	Alternate bool
}

// gesture is what a pointer does between its press and its release.
type gesture interface {
	drag(from, to geom.Point)
	// release ends the gesture. It is a tap if the pointer never left the spot.
	release(tap bool)
}

// slop is how far, in pixels, a tap may wander.
const slop = 6

type pointerState struct {
	down    []Pointer
	gesture gesture
	dragged bool
	// hover is where the mouse rests, or nil.
	hover *Pointer
}

func (p *pointerState) index(id int) int {
	for i, down := range p.down {
		if down.ID == id {
			return i
		}
	}
	return -1
}

// Press starts a gesture. A second finger takes back what the first has done, and starts a pinch.
func (t *Table) Press(p Pointer) {
	if t.pointer.index(p.ID) >= 0 { // its release was lost
		t.Cancel(p.ID)
	}
	t.cursor.visible, t.pointer.hover = false, nil
	if t.pointer.down = append(t.pointer.down, p); len(t.pointer.down) > 1 {
		t.abandonGesture()
		return
	}
	t.pointer.gesture, t.pointer.dragged = t.gestureFor(p), false
}

// Drag follows a pointer, pressed or not.
func (t *Table) Drag(p Pointer) {
	i := t.pointer.index(p.ID)
	if i < 0 {
		if !p.Touch {
			t.pointer.hover = &p
		}
		return
	}
	from := t.pointer.down[i].At
	switch {
	case len(t.pointer.down) == 2:
		t.pinch(t.pointer.down[1-i].At, from, p.At)
	case t.pointer.gesture == nil:
	case !t.pointer.dragged && from.Dist(p.At) < slop:
		return
	default:
		t.pointer.dragged = true
		t.pointer.gesture.drag(from, p.At)
	}
	t.pointer.down[i].At = p.At
}

// Release ends a pointer's gesture.
func (t *Table) Release(p Pointer) {
	if t.pointer.index(p.ID) < 0 {
		return
	}
	t.Drag(p)
	t.FinishGesture()
	t.Cancel(p.ID)
	t.Drag(p)
}

// Cancel forgets a pointer, and takes back the gesture that it was in.
func (t *Table) Cancel(id int) {
	t.pointer.hover = nil
	if i := t.pointer.index(id); i >= 0 {
		t.pointer.down = append(t.pointer.down[:i], t.pointer.down[i+1:]...)
		t.abandonGesture()
	}
}

// Leave notes that the mouse is no longer over the stage.
func (t *Table) Leave() { t.pointer.hover = nil }

// Gesturing reports whether a pointer is down.
func (t *Table) Gesturing() bool { return len(t.pointer.down) > 0 }

// Wheel zooms about a point, for a scroll of some pixels.
func (t *Table) Wheel(at geom.Point, pixels float64) {
	t.zoomAt(at, math.Exp(-geom.Clamp(pixels, -200, 200)/500))
}

func (t *Table) inSolidPane(at geom.Point) bool {
	_, solid := t.View.Panes()
	return t.Position.Board.Layered() && solid.Contains(at)
}

func (t *Table) zoomAt(at geom.Point, factor float64) {
	if t.inSolidPane(at) {
		t.View.Solid.Zoom(factor)
	} else {
		t.View.Zoom(factor, at)
	}
}

// pinch moves one finger while the other stays, and keeps the board under both.
func (t *Table) pinch(still, from, to geom.Point) {
	middle := still.Lerp(from, 0.5)
	t.zoomAt(middle, max(still.Dist(to), 1)/max(still.Dist(from), 1))
	if !t.inSolidPane(middle) {
		t.View.Pan(to.Sub(from).Mul(0.5))
	}
}

// FinishGesture ends the gesture in progress, if there is one, as a release would.
func (t *Table) FinishGesture() {
	if g := t.pointer.gesture; g != nil {
		t.pointer.gesture = nil
		g.release(!t.pointer.dragged)
	}
}

func (t *Table) abandonGesture() {
	if t.pointer.gesture != nil {
		t.pointer.gesture = nil
		t.Show(t.Committed)
	}
}
