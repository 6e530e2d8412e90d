package explore

import (
	"errors"
	"math"
	"strings"

	"flis/internal/geom"
	"flis/internal/state"
)

// welcome is where a visit without a link starts: a tree with room for improvement.
const welcome = "board=square&selected=0,0;1,0;-1,0;0,-1;0,1;2,0;2,-1;3,0;-2,0"

// State returns the position and the view.
func (s *Session) State() state.State {
	st, v := s.position.state(), s.view
	round := func(x float64) float64 { return math.Round(1000*x)/1000 + 0 }
	if v.AsGraph {
		st.Style = "graph"
	}
	if !v.Labels {
		st.Labels = &v.Labels
	}
	if v.Board.Layered() {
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

// SetState reads a state from JSON, as one step of the history. After an error nothing has changed.
func (s *Session) SetState(text []byte) error {
	st, err := state.FromJSON(text, s.position.Board.Spec)
	if err != nil {
		return err
	}
	p, err := positionOf(st, s.position.Board)
	if err == nil {
		s.apply(p, st)
	}
	return err
}

// OpenLink shows as much of a URL fragment as can be read, and reports whether that was all of it.
// If it was not, the notice says why.
func (s *Session) OpenLink(fragment string) (whole bool) {
	if fragment = strings.TrimPrefix(fragment, "#"); fragment == "" {
		fragment = welcome
	}
	st, linkFault := state.FromLink(fragment)
	var p Position
	var positionFault error
	if st.Board != "" {
		p, positionFault = positionOf(st, s.position.Board)
	}
	lead := "This link could not be opened. "
	if p.Board != nil {
		s.apply(p, st)
		lead = "Part of this link could not be read. "
	}
	if fault := errors.Join(linkFault, positionFault); fault != nil {
		s.notice = lead + Sentence(fault)
		return false
	}
	return true
}

func (s *Session) apply(p Position, st state.State) {
	s.edit(p)
	s.motion = motion{off: s.motion.off}
	s.view.AsGraph = st.Style == "graph" && p.Board.Lattice != nil
	s.view.Labels = st.Labels == nil || *st.Labels
	s.Fit()
	if st.View != nil {
		s.view.Aim(geom.Pt(st.View[0], st.View[1]), st.View[2])
	}
	if st.Turn != nil {
		s.view.Solid.Yaw, s.view.Solid.Pitch = 0, 0
		s.view.Solid.Turn(st.Turn[0], st.Turn[1])
	}
	if st.Layer != nil {
		s.setLayer(*st.Layer)
	} else {
		s.turnToFullestLayer()
	}
}
