// Package app is the whole page without a browser: its tabs, and which of them a link or a state belongs to.
package app

import (
	"errors"
	"strings"
	"time"

	"flis/internal/explore"
	"flis/internal/geom"
	"flis/internal/play"
	"flis/internal/pool"
	"flis/internal/progress"
	"flis/internal/puzzle"
	"flis/internal/report"
	"flis/internal/state"
	"flis/internal/tabletop"
)

// Tab is what the tabs have in common.
type Tab interface {
	State() state.State
	Link() string
	Status() tabletop.Status
	Act(name string) bool
	Gesturing() bool
}

// App holds the tabs. It is not safe for concurrent use.
type App struct {
	Explore *explore.Session
	Play    *play.Session

	pool    *pool.Pool
	playing bool
	// memo waits here until the Explore tab is first shown, so that its solver does not start before that.
	memo     []byte
	explored bool
}

// New returns an app that shows nothing until Start.
func New(workers *pool.Pool, storage progress.Storage, stage geom.Point, now func() time.Time) *App {
	return &App{pool: workers, Explore: explore.New(workers, stage, now), Play: play.New(workers, progress.Open(storage), stage, now)}
}

// Playing reports whether the Play tab is the one shown.
func (a *App) Playing() bool { return a.playing }

// Tab returns the tab that is shown.
func (a *App) Tab() Tab {
	if a.playing {
		return a.Play
	}
	return a.Explore
}

// Table returns the board of the tab that is shown.
func (a *App) Table() *tabletop.Table {
	if a.playing {
		return a.Play.Table
	}
	return a.Explore.Table
}

// Panel returns the panel of the tab that is shown.
func (a *App) Panel() any {
	if a.playing {
		return a.Play.Panel()
	}
	return a.Explore.Panel()
}

// Resize sets the size of the stage. A hidden tab keeps its own, to which the stage returns when it is shown.
func (a *App) Resize(stage geom.Point) {
	if a.playing || !a.Play.Started() {
		a.Play.Resize(stage)
	}
	if !a.playing || !a.explored {
		a.Explore.Resize(stage)
	}
}

// Start opens the page's first link, with the memo of its last visit if there is one.
func (a *App) Start(fragment string, memo []byte) {
	a.memo = memo
	a.OpenLink(fragment)
}

// Memo returns what Start needs to carry on after a reload.
func (a *App) Memo() []byte {
	if a.explored {
		return a.Explore.Memo()
	}
	return a.memo
}

// Act does an action that index.html names in data-action, and reports whether there is one of that name.
func (a *App) Act(name string) bool {
	switch {
	case name == "tab-play":
		a.showPlay()
	case name == "tab-explore":
		_, _ = a.openExplore(nil, false) // a damaged memo is passed over
		a.playing = false
	case strings.HasPrefix(name, "make-"):
		a.playing = true
		return a.Play.Act(name)
	default:
		return a.Tab().Act(name)
	}
	return true
}

func (a *App) showPlay() {
	if a.playing = true; !a.Play.Started() {
		a.Play.OpenID(a.Play.Unfinished(0))
	}
}

func (a *App) openExplore(st *state.State, whole bool) (opened bool, err error) {
	if !a.explored {
		a.explored = true
		if st == nil || !whole {
			return a.Explore.Resume(a.memo, st)
		}
		_, _ = a.Explore.Resume(a.memo, nil) // a damaged memo is passed over
	}
	if st == nil {
		return true, nil
	}
	return a.Explore.Open(*st, whole)
}

func (a *App) open(st state.State, whole bool) (opened bool, err error) {
	if st.Puzzle != "" {
		opened, err = a.Play.Open(st, whole)
	} else if st.Board != "" {
		opened, err = a.openExplore(&st, whole)
	}
	if opened {
		a.playing = st.Puzzle != ""
	}
	return opened, err
}

// OpenLink shows as much of a URL fragment as can be read. If that is not all of it, the notice says why.
// An empty fragment leads to the first unfinished puzzle.
func (a *App) OpenLink(fragment string) {
	if fragment = strings.TrimPrefix(fragment, "#"); fragment == "" {
		a.showPlay()
		return
	}
	st, linkFault := state.FromLink(fragment)
	opened, openFault := a.open(st, false)
	lead := "Part of this link could not be read. "
	if !opened {
		if lead = "This link could not be opened. "; !a.explored && !a.Play.Started() {
			a.showPlay()
		}
	}
	if fault := errors.Join(linkFault, openFault); fault != nil {
		a.Table().Notice = lead + tabletop.Sentence(fault)
	}
}

// SetState reads a state from JSON. After an error nothing has changed.
func (a *App) SetState(text []byte) error {
	st, err := state.FromJSON(text)
	if err != nil {
		return err
	}
	now := a.Tab().State()
	switch ownsItsBoard := st.Puzzle == string(puzzle.Own) || st.Puzzle == string(puzzle.Make); {
	case st.Board == "" && st.Puzzle == "":
		st.Board, st.Puzzle, st.Required, st.Size = now.Board, now.Puzzle, now.Required, now.Size
	case st.Puzzle == now.Puzzle && st.Board != "" && now.Board != "" && st.Board != now.Board && !ownsItsBoard:
		st.Puzzle = "" // a copy of the state in hand with another board
	}
	_, err = a.open(st, true)
	return err
}

// Report solves the board that is shown, and calls done with the result.
func (a *App) Report(options explore.ReportOptions, done func(*report.Report, error)) {
	s := a.Explore
	if st := a.Tab().State(); a.playing {
		s = explore.New(a.pool, a.Play.View.Stage, a.Play.Now)
		if _, err := s.Open(state.State{Board: st.Board, Region: st.Region}, true); err != nil {
			done(nil, errors.New("the puzzle is not ready yet"))
			return
		}
	}
	s.Report(options, done)
}
