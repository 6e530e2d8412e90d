package explore

import (
	"fmt"
	"strconv"

	"flis/internal/engine"
	"flis/internal/known"
)

// Panel is the text and the controls around the board, ready for the DOM.
type Panel struct {
	Title string `json:"title"`
	Spec  string `json:"spec"`

	Size    Figure `json:"size"`
	Leaves  Figure `json:"leaves"`
	Optimum Figure `json:"optimum"`
	// Score is the three figures as one line.
	Score string `json:"score"`
	// Tone is "plain", "fault" or "best".
	Tone    string       `json:"tone"`
	Verdict string       `json:"verdict"`
	Source  known.Source `json:"source"`
	Cursor  string       `json:"cursor"`
	Notice  string       `json:"notice"`

	// ShowSize is the size that the button for an optimal tree offers.
	ShowSize int `json:"showSize"`
	// Browsing says which of the optimal trees is shown.
	Browsing string      `json:"browsing"`
	Solver   SolverPanel `json:"solver"`

	Tool Tool `json:"tool"`
	// Flags holds the conditions that show, enable or press a control.
	Flags map[string]bool `json:"flags"`
	Layer int             `json:"layer"`
}

// Figure is a number with its caption.
type Figure struct {
	Value   string `json:"value"`
	Caption string `json:"caption"`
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
	b, size, leaves, o := s.position.Board, s.selection.Size(), s.selection.Leaves, s.optimum()
	p := Panel{
		Title:    b.Title,
		Spec:     b.Spec,
		Size:     Figure{strconv.Itoa(size), b.Noun(size)},
		Leaves:   Figure{strconv.Itoa(leaves), leafNoun(leaves)},
		Optimum:  o.figure(),
		Source:   s.provenance(o),
		Cursor:   s.describeCursor(),
		Notice:   s.notice,
		ShowSize: s.sizeToShow(),
		Browsing: s.browsing.caption(),
		Solver:   s.solverPanel(),
		Tool:     s.tool,
		Flags:    s.flags(),
		Layer:    s.view.Layer,
	}
	p.Score = fmt.Sprintf("%d %s · %d %s · %s %s", size, p.Size.Caption, leaves, p.Leaves.Caption, p.Optimum.Caption, p.Optimum.Value)
	p.Tone, p.Verdict = s.verdict(o)
	return p
}

func leafNoun(count int) string {
	if count == 1 {
		return "leaf"
	}
	return "leaves"
}

func (o optimum) figure() Figure {
	switch {
	case o.certain && o.leaves == engine.None:
		return Figure{"none", "best possible"}
	case o.certain:
		return Figure{strconv.Itoa(o.leaves), "best possible"}
	case o.leaves == engine.None:
		return Figure{"?", "best possible"}
	}
	return Figure{strconv.Itoa(o.leaves), "best found"}
}

// provenance says where the optimum comes from.
func (s *Session) provenance(o optimum) known.Source {
	source := o.source
	switch {
	case s.selection.Size() < 2:
		source = known.Source{}
	case source.Kind == "theorem":
		source.Citation = "Theorem: " + source.Citation
	case source.Kind == "table":
		source.Citation = "Published: " + source.Citation
	case source.Kind == "solver":
		source.Citation = "Proved here by the solver"
		if s.position.Board.Unbounded() {
			source.Citation += ", for this region"
		}
	case o.leaves == engine.None:
		source.Citation = "Not known yet"
	default:
		source.Citation = fmt.Sprintf("Best found so far; no tree has more than %d", s.solving.current.upper[s.selection.Size()])
	}
	return source
}

// sizeToShow is the selection's size or, on an empty board, one that gives a tree worth seeing.
func (s *Session) sizeToShow() int {
	f := s.solving.current
	switch {
	case s.solving.wanted > 0:
		return s.solving.wanted
	case s.selection.Size() > 0:
		return s.selection.Size()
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
		if s.tool == Mark {
			return SolverPanel{Text: "Drag across the board to mark a region."}
		}
		return SolverPanel{Text: "A bounded region has its own optimum, often a lower one. The solver finds it.", Action: "tool-region", Label: "Mark a region"}
	}
	order := f.arena.Graph.Order()
	subject := fmt.Sprintf("%d vertices, %d edges. ", order, f.arena.Graph.EdgeCount())
	if s.position.Board.Unbounded() {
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
	b, f := s.position.Board, s.solving.current
	lowest, highest := s.layerRange()
	return map[string]bool{
		"lattice":      b.Lattice != nil,
		"unbounded":    b.Unbounded(),
		"layered":      b.Layered(),
		"stacked":      s.view.Stacked(),
		"asGraph":      s.view.AsGraph,
		"labels":       s.view.Labels,
		"carving":      s.carving,
		"canUndo":      len(s.history.undo) > 0,
		"canRedo":      len(s.history.redo) > 0,
		"canClear":     s.selection.Size() > 0,
		"canRise":      s.view.Layer < highest,
		"canSink":      s.view.Layer > lowest,
		"hasRegion":    len(s.position.Region) > 0,
		"notice":       s.notice != "",
		string(s.tool): true,
		"browsing":     s.browsing != nil,
		"hasNext":      s.browsing != nil && s.browsing.count != "1",
		"hasPrevious":  s.browsing != nil && s.browsing.count != "1" && (s.browsing.at > 0 || s.browsing.hasAll()),
		"open":         f != nil && !f.exact(),
		"compared":     f != nil && b.Known != nil && (b.Unbounded() || !f.exact()),
	}
}
