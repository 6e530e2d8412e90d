package explore

import (
	"fmt"
	"maps"
	"strconv"

	"flis/internal/engine"
	"flis/internal/tabletop"
)

// Panel is the text and the controls around the board.
type Panel struct {
	tabletop.Panel
	// ShowSize is the size that the button for an optimal tree offers.
	ShowSize int `json:"showSize"`
	// Browsing says which of the optimal trees is shown.
	Browsing string      `json:"browsing"`
	Solver   SolverPanel `json:"solver"`
}

// SolverPanel is the solver's progress.
type SolverPanel struct {
	Text     string  `json:"text"`
	Progress float64 `json:"progress"`
	// Action and Label are those of its one button. Without an action there is no button.
	Action string `json:"action"`
	Label  string `json:"label"`
}

// Panel returns the panel as it is now.
func (s *Session) Panel() Panel {
	o := s.optimum()
	p := Panel{s.PanelAgainst(o.figure()), s.sizeToShow(), s.browsing.caption(), s.solverPanel()}
	p.Tone, p.Verdict = s.verdict(o)
	p.Source = tabletop.Link{Text: s.provenance(o), URL: o.source.URL}
	maps.Copy(p.Flags, s.flags())
	return p
}

func (o optimum) figure() tabletop.Figure {
	f := tabletop.Figure{Value: strconv.Itoa(o.leaves), Caption: "best possible"}
	switch {
	case o.leaves == engine.None && o.certain:
		f.Value = "none"
	case o.leaves == engine.None:
		f.Value = "?"
	case !o.certain:
		f.Caption = "best found"
	}
	return f
}

// provenance says where the optimum comes from.
func (s *Session) provenance(o optimum) string {
	switch kind := o.source.Kind; {
	case s.Selection.Size() < 2:
		return ""
	case kind == "theorem":
		return "Theorem: " + o.source.Citation
	case kind == "table":
		return "Published: " + o.source.Citation
	case kind == "solver" && s.Position.Board.Unbounded():
		return "Proved here by the solver, for this region"
	case kind == "solver":
		return "Proved here by the solver"
	case o.leaves == engine.None:
		return "Not known yet"
	}
	return fmt.Sprintf("Best found so far; no tree has more than %d", s.solving.current.upper[s.Selection.Size()])
}

// sizeToShow is the selection's size or, on an empty board, one that gives a tree worth seeing.
func (s *Session) sizeToShow() int {
	f := s.solving.current
	switch {
	case s.solving.wanted > 0:
		return s.solving.wanted
	case s.Selection.Size() > 0:
		return s.Selection.Size()
	case f == nil:
		return 13
	}
	leafiest := min(f.arena.Graph.Order(), 2)
	for size := range f.trees {
		if f.best(size) > f.best(leafiest) {
			leafiest = size
		}
	}
	return leafiest
}

func (s *Session) solverPanel() SolverPanel {
	v, f := &s.solving, s.solving.current
	if f == nil {
		if s.Tool == tabletop.Mark {
			return SolverPanel{Text: "Drag across the board to mark a region."}
		}
		return SolverPanel{Text: "A bounded region has its own optimum, often a lower one. The solver finds it.", Action: "tool-region", Label: "Mark a region"}
	}
	order := f.arena.Graph.Order()
	subject := fmt.Sprintf("%d vertices, %d edges. ", order, f.arena.Graph.EdgeCount())
	if s.Position.Board.Unbounded() {
		subject = fmt.Sprintf("Region of %d %s. ", order, f.arena.Noun(order))
	}
	p := SolverPanel{Progress: float64(f.provedSizes()) / float64(max(order, 1))}
	tally := fmt.Sprintf("%d of %d sizes proved", f.provedSizes(), order)
	switch seconds := f.spent.Seconds(); {
	case v.run != nil:
		p.Text = fmt.Sprintf("Solving: %s, %.0f\u00a0s.", tally, seconds)
		if workers := v.run.Workers(); workers > 1 {
			p.Text = fmt.Sprintf("Solving: %s, %.0f\u00a0s on %d cores.", tally, seconds, workers)
		}
	case f.exact() && seconds < 0.1:
		p.Text = "Every size is proved."
	case f.exact():
		p.Text = fmt.Sprintf("Every size is proved, in %.1f\u00a0s.", seconds)
	case f.engine == "":
		p.Text = "Not solved yet."
	default:
		p.Text = fmt.Sprintf("Stopped with %s.", tally)
	}
	p.Text = subject + p.Text
	if v.run != nil {
		p.Action, p.Label = "stop", "Stop"
	} else if !f.exact() {
		p.Action, p.Label = "solve", "Solve"
	}
	return p
}

func (s *Session) flags() map[string]bool {
	b, f := s.Position.Board, s.solving.current
	several := s.browsing != nil && s.browsing.count != "1"
	return map[string]bool{
		"explore":     true,
		"tools":       true,
		"canStyle":    b.Lattice != nil,
		"canLabel":    b.Lattice == nil,
		"unbounded":   b.Unbounded(),
		"hasRegion":   len(s.Position.Region) > 0,
		"browsing":    s.browsing != nil,
		"hasNext":     several,
		"hasPrevious": several && (s.browsing.at > 0 || s.browsing.hasAll()),
		"open":        f != nil && !f.exact(),
		"compared":    s.comparesWithPublished(),
	}
}
