package explore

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
func (s *Session) Press(p Pointer) {
	if s.pointer.index(p.ID) >= 0 { // its release was lost
		s.Cancel(p.ID)
	}
	s.cursor.visible, s.pointer.hover = false, nil
	if s.pointer.down = append(s.pointer.down, p); len(s.pointer.down) > 1 {
		s.abandonGesture()
		return
	}
	s.pointer.gesture, s.pointer.dragged = s.gestureFor(p), false
}

// Drag follows a pointer, pressed or not.
func (s *Session) Drag(p Pointer) {
	i := s.pointer.index(p.ID)
	if i < 0 {
		if !p.Touch {
			s.pointer.hover = &p
		}
		return
	}
	from := s.pointer.down[i].At
	switch {
	case len(s.pointer.down) == 2:
		s.pinch(s.pointer.down[1-i].At, from, p.At)
	case s.pointer.gesture == nil:
	case !s.pointer.dragged && from.Dist(p.At) < slop:
		return
	default:
		s.pointer.dragged = true
		s.pointer.gesture.drag(from, p.At)
	}
	s.pointer.down[i].At = p.At
}

// Release ends a pointer's gesture.
func (s *Session) Release(p Pointer) {
	if s.pointer.index(p.ID) < 0 {
		return
	}
	s.Drag(p)
	s.finishGesture()
	s.Cancel(p.ID)
	s.Drag(p)
}

// Cancel forgets a pointer, and takes back the gesture that it was in.
func (s *Session) Cancel(id int) {
	s.pointer.hover = nil
	if i := s.pointer.index(id); i >= 0 {
		s.pointer.down = append(s.pointer.down[:i], s.pointer.down[i+1:]...)
		s.abandonGesture()
	}
}

// Leave notes that the mouse is no longer over the stage.
func (s *Session) Leave() { s.pointer.hover = nil }

// Gesturing reports whether a pointer is down.
func (s *Session) Gesturing() bool { return len(s.pointer.down) > 0 || s.chartSpan > 0 }

// Wheel zooms about a point, for a scroll of some pixels.
func (s *Session) Wheel(at geom.Point, pixels float64) {
	s.zoomAt(at, math.Exp(-geom.Clamp(pixels, -200, 200)/500))
}

func (s *Session) inSolidPane(at geom.Point) bool {
	_, solid := s.view.Panes()
	return s.position.Board.Layered() && solid.Contains(at)
}

func (s *Session) zoomAt(at geom.Point, factor float64) {
	if s.inSolidPane(at) {
		s.view.Solid.Zoom(factor)
	} else {
		s.view.Zoom(factor, at)
	}
}

// pinch moves one finger while the other stays, and keeps the board under both.
func (s *Session) pinch(still, from, to geom.Point) {
	middle := still.Lerp(from, 0.5)
	s.zoomAt(middle, max(still.Dist(to), 1)/max(still.Dist(from), 1))
	if !s.inSolidPane(middle) {
		s.view.Pan(to.Sub(from).Mul(0.5))
	}
}

func (s *Session) finishGesture() {
	if g := s.pointer.gesture; g != nil {
		s.pointer.gesture = nil
		g.release(!s.pointer.dragged)
	}
}

func (s *Session) abandonGesture() {
	if s.pointer.gesture != nil {
		s.pointer.gesture = nil
		s.show(s.committed)
	}
}
