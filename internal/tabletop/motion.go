package tabletop

import (
	"time"

	"flis/internal/board"
	"flis/internal/selection"
)

const (
	arrivalTime     = 180 * time.Millisecond
	celebrationTime = 900 * time.Millisecond
)

// motion remembers when the things that are animated happened.
type motion struct {
	off          bool
	arrivals     map[board.Vertex]time.Time
	celebratedAt time.Time
}

// SetAnimated turns animations on or off.
func (t *Table) SetAnimated(animated bool) { t.motion = motion{off: !animated} }

func (m *motion) noteArrivals(before, after *selection.Selection, now time.Time) {
	m.celebratedAt = time.Time{}
	if m.off {
		return
	}
	if m.arrivals == nil {
		m.arrivals = map[board.Vertex]time.Time{}
	}
	for _, member := range after.Members {
		if !before.Has(member.Vertex) {
			m.arrivals[member.Vertex] = now
		}
	}
}

// Celebrate starts a small celebration.
func (t *Table) Celebrate() {
	if !t.motion.off {
		t.motion.celebratedAt = t.Now()
	}
}

// progress tells how far, from 0 to 1, each running animation is. The celebration is at 1 when there is none.
func (m *motion) progress(now time.Time) (arrivals map[board.Vertex]float64, celebration float64) {
	arrivals = map[board.Vertex]float64{}
	for v, at := range m.arrivals {
		if age := now.Sub(at); age < arrivalTime {
			arrivals[v] = float64(age) / float64(arrivalTime)
		} else {
			delete(m.arrivals, v)
		}
	}
	return arrivals, min(1, float64(now.Sub(m.celebratedAt))/float64(celebrationTime))
}
