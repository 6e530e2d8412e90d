package tabletop

import (
	"math"

	"flis/internal/geom"
	"flis/internal/state"
)

// State returns the position and the view.
func (t *Table) State() state.State {
	st, v := t.Position.State(), t.View
	round := func(x float64) float64 { return math.Round(1000*x) / 1000 }
	if v.AsGraph {
		st.Style = "graph"
	}
	if !v.Labels {
		st.Labels = &v.Labels
	}
	if v.Board.Layered() && !v.ShowsAllLayers() {
		st.Layer = &v.Layer
	}
	if v.Moved {
		st.View = []float64{round(v.Center.X), round(v.Center.Y), round(v.Span())}
	}
	if v.Solid.IsTurned() {
		st.Turn = []float64{round(v.Solid.Yaw), round(v.Solid.Pitch)}
	}
	return st
}

// Look takes on the view that a state describes.
func (t *Table) Look(st state.State) {
	t.motion = motion{off: t.motion.off}
	t.View.AsGraph = st.Style == "graph" && t.Position.Board.Lattice != nil
	t.View.Labels = st.Labels == nil || *st.Labels
	t.Fit()
	if st.View != nil {
		t.View.Aim(geom.Pt(st.View[0], st.View[1]), st.View[2])
	}
	if st.Turn != nil {
		t.View.Solid.Yaw, t.View.Solid.Pitch = 0, 0
		t.View.Solid.Turn(st.Turn[0], st.Turn[1])
	}
	if st.Layer != nil {
		t.setLayer(*st.Layer)
	} else {
		t.turnToFullestLayer()
	}
}
