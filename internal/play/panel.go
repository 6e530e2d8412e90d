package play

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"flis/internal/lattice"
	"flis/internal/puzzle"
	"flis/internal/tabletop"
)

// Panel is the text and the controls around a puzzle.
type Panel struct {
	tabletop.Panel
	// Heading says where the puzzle belongs, Goal what to do, and Note what to mind.
	Heading string `json:"heading"`
	Goal    string `json:"goal"`
	Note    string `json:"note"`
	// Stars is the best result so far.
	Stars    int      `json:"stars"`
	GoalSize int      `json:"goalSize"`
	Gallery  []string `json:"gallery"`
	// Chapter is the shelf of the campaign that the puzzle is on, and Today the id of today's daily puzzle.
	Chapter []Item `json:"chapter"`
	Today   string `json:"today"`
	Warning string `json:"warning"`
}

var latticeTitles = map[*lattice.Lattice]string{lattice.Square: "Squares", lattice.Hex: "Hexagons", lattice.Triangle: "Triangles", lattice.Cubic: "Cubes"}

// Panel returns the panel as it is now.
func (s *Session) Panel() Panel {
	par := tabletop.Figure{Value: strconv.Itoa(s.puzzle.Par), Caption: "leaves for par"}
	if s.puzzle.Par <= 0 {
		par.Value = "?"
	}
	p := Panel{Panel: s.PanelAgainst(par), Goal: s.goal(), GoalSize: s.Position.Size, Gallery: s.gallery(), Warning: s.Progress.Warning}
	p.Stars = max(s.stars(), s.Progress.Results[s.id.String()].Stars)
	p.Chapter, p.Today = s.chapter(), puzzle.DailyOn(s.Now()).String()
	p.Title, p.Heading, p.Note = s.names(p.Chapter)
	if p.Note == "" && s.View.ShowsAllLayers() {
		p.Note = "An arrowhead joins a cube to the same place in the next layer."
	}
	p.Tone, p.Verdict = s.verdict()
	if s.awaited != nil {
		p.Size.Caption = "cells"
	} else if size := s.Position.Size; size > 0 {
		p.Size.Caption = fmt.Sprintf("of %d %s", size, s.Position.Board.Noun(size))
	}
	making, done := s.id.Kind == puzzle.Make, s.stars() == puzzle.MostStars
	if s.id.Kind == puzzle.Collect {
		done = len(s.shapes) > 0 && s.found() == len(s.shapes)
	}
	maps.Copy(p.Flags, map[string]bool{
		"play":       true,
		"making":     making,
		"playing":    !making,
		"collecting": s.id.Kind == puzzle.Collect,
		"tools":      s.Position.Board.Unbounded(),
		"canHint":    s.canHint(),
		"canReveal":  s.canReveal() && !done,
		"canPlayOwn": making && s.puzzle.Par > 0,
		"canSkip":    !done && (s.id.Kind != puzzle.Daily || p.Stars == 0) && !s.madeHere && (p.Stars > 0 || s.Position.Revealed),
		"canGoOn":    done && !s.madeHere,
		"madeHere":   s.madeHere,
		"done":       done,
		"hasResult":  s.id.Kind == puzzle.Daily && p.Stars > 0,
		"inChapter":  p.Chapter != nil,
		"today":      s.id.String() == p.Today,
		"warning":    p.Warning != "",
	})
	return p
}

func (s *Session) names(chapter []Item) (title, heading, note string) {
	switch id := s.id; id.Kind {
	case puzzle.Campaign:
		place := slices.IndexFunc(chapter, func(i Item) bool { return i.Current })
		return id.Entry.Title, fmt.Sprintf("%s · %d of %d", id.Entry.Chapter, place+1, len(chapter)), id.Entry.Note
	case puzzle.Daily:
		return "Daily puzzle", id.Date.Format("Monday 2 January 2006"), ""
	case puzzle.Endless:
		return "Endless", fmt.Sprintf("%s · %s · seed %d", latticeTitles[id.Lattice], puzzle.Levels[id.Level], id.Number), ""
	case puzzle.Collect:
		return "Collector", fmt.Sprintf("%s · %d of %d found", latticeTitles[id.Lattice], s.found(), len(s.shapes)), "Turned or mirrored, a shape is still the same."
	case puzzle.Make:
		return "Editor", latticeTitles[s.Position.Board.Lattice], "A ring marks a cell that must be used."
	}
	if s.madeHere {
		return "Your puzzle", "From the editor", ""
	}
	return "Shared puzzle", "From a link", ""
}

func (s *Session) goal() string {
	b, p := s.Position.Board, s.puzzle
	leaves := "as many leaves as you can"
	if p.Par > 0 {
		leaves = fmt.Sprintf("%d leaves", p.Par)
	}
	switch {
	case s.awaited != nil:
		return "Setting the puzzle…"
	case s.id.Kind == puzzle.Make:
		return "Draw the shape of your board."
	case s.id.Kind == puzzle.Collect:
		return fmt.Sprintf("Find every tree of %d %s with %s.", p.Size, b.Noun(p.Size), leaves)
	}
	goal := "Grow a tree with " + leaves
	if p.Size > 0 {
		goal = fmt.Sprintf("Grow a tree of exactly %d %s with %s", p.Size, b.Noun(p.Size), leaves)
	}
	if n := len(p.Required); n > 0 {
		goal += ", using the ringed " + b.Noun(n)
	}
	return goal + "."
}

// Result returns a daily puzzle's outcome as a line to share. It says nothing of the solution.
func (s *Session) Result() string {
	r := s.Progress.Results[s.id.String()]
	outcome := "par"
	if short := puzzle.MostStars - r.Stars; short > 0 {
		outcome = fmt.Sprintf("%d short of par", short)
	}
	hints := map[int]string{0: "no hints", 1: "1 hint"}[r.Hints]
	stars := strings.Repeat("★", r.Stars) + strings.Repeat("☆", puzzle.MostStars-r.Stars)
	return fmt.Sprintf("Fully Leafed %s %s %s, %s", s.id.Date.Format("2006-01-02"), stars, outcome, cmp.Or(hints, fmt.Sprintf("%d hints", r.Hints)))
}
