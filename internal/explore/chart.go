package explore

import (
	"flis/internal/engine"
	"flis/internal/geom"
)

// Chart is the data of the leaf chart. Its lists are indexed by size, and hold -1 where there is no value.
type Chart struct {
	// Best is the most leaves known to be possible, and Upper a proved bound. Where they agree, that is the optimum.
	Best, Upper []int
	// Published is a published leaf function to compare with, or nil.
	Published []int
	// Size and Leaves are the player's own point.
	Size, Leaves int
	IsTree       bool
}

// Chart returns the leaf function as far as it is known.
func (s *Session) Chart() Chart {
	b, f, span := s.Position.Board, s.solving.current, s.span()
	c := Chart{Size: s.Selection.Size(), Leaves: s.Selection.Leaves, IsTree: s.Selection.IsTree()}
	compared := s.comparesWithPublished()
	for size := range span + 1 {
		best, upper := engine.None, engine.None
		if f == nil {
			best = b.Known.Leaves(size)
			upper = best
		} else if size < len(f.upper) {
			best, upper = f.best(size), f.upper[size]
		}
		c.Best, c.Upper = append(c.Best, best), append(c.Upper, upper)
		if compared {
			c.Published = append(c.Published, b.Known.Leaves(size))
		}
	}
	return c
}

// comparesWithPublished is true for a region, and for a board with known values until the solver has matched them.
func (s *Session) comparesWithPublished() bool {
	b, f := s.Position.Board, s.solving.current
	return f != nil && b.Known != nil && (b.Unbounded() || !f.exact())
}

// span is the largest size on the chart.
func (s *Session) span() int {
	if s.chartSpan > 0 {
		return s.chartSpan
	}
	size := s.Selection.Size()
	if f := s.solving.current; f != nil {
		largest := len(f.upper) - 1
		for largest > 0 && f.upper[largest] == engine.None {
			largest--
		}
		return max(largest+1, size, 4)
	}
	span := 20
	if s.Position.Board.Layered() {
		span = 50
	}
	for span <= size {
		span *= 2
	}
	return span
}

// DragSize shows the best tree at a fraction of the way along the chart.
// The sizes passed on the way to the release are one step of the history.
func (s *Session) DragSize(fraction float64, release bool) {
	s.FinishGesture()
	s.chartSpan = s.span()
	size := geom.Clamp(int(fraction*float64(s.chartSpan)+0.5), 0, s.chartSpan)
	if release {
		s.chartSpan = 0
		s.ShowOptimal(size)
	} else {
		s.previewOptimal(size)
	}
}
