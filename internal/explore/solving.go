package explore

import (
	"errors"
	"slices"
	"time"

	"flis/internal/board"
	"flis/internal/pool"
	"flis/internal/report"
	"flis/internal/wire"
)

const (
	// A board of up to trialOrder vertices, or a forest of up to trialForestOrder,
	// is solved unasked. If that takes longer than trialTime, the rest waits for Solve.
	trialOrder       = 150
	trialForestOrder = 2000
	trialTime        = 3 * time.Second
	// keptFindings is how many boards' findings are remembered.
	keptFindings = 12
)

// solving ties the solver to the position.
type solving struct {
	pool *pool.Pool
	// current is nil on a lattice without a region.
	current *findings
	kept    []*findings

	run *pool.Run
	// startedAt is the time of the run's first news: a worker's loading is not the solver's time.
	startedAt time.Time
	trial     bool
	// wanted is the size whose optimal tree is to be shown once there is one, or 0.
	wanted int
	// standIn is true once the board shows the best found of that size.
	standIn bool
	waiters []func(*findings, error)
}

// turnSolver makes the current board or region the solver's subject.
func (s *Session) turnSolver() {
	v, p := &s.solving, s.Position
	job := wire.Job{Board: p.Board.Spec, Region: p.Region}
	if v.current != nil && v.current.isFor(job) {
		return
	}
	s.Stop()
	v.current = nil
	if p.Board.Unbounded() && len(p.Region) == 0 {
		return
	}
	if i := slices.IndexFunc(v.kept, func(f *findings) bool { return f.isFor(job) }); i >= 0 {
		v.current = v.kept[i]
		v.kept = slices.Delete(v.kept, i, i+1)
	} else if p.Board.Unbounded() {
		v.current = newFindings(job, board.OfCells(p.Board.Lattice, p.Region))
	} else {
		v.current = newFindings(job, p.Board)
	}
	v.keep(v.current)
	g := v.current.arena.Graph
	if small := g.Order() <= trialOrder || (g.Order() <= trialForestOrder && g.IsForest()); small && v.current.spent < trialTime {
		s.startSolver()
		v.trial = true
	}
}

func (v *solving) keep(f *findings) {
	if v.kept = append(v.kept, f); len(v.kept) > keptFindings {
		v.kept = slices.Delete(v.kept, 0, 1)
	}
}

func (s *Session) startSolver() {
	v := &s.solving
	v.trial = false
	if f := v.current; v.run == nil && (!f.exact() || f.engine == "") {
		v.startedAt = time.Time{}
		v.run = v.pool.Start(f.job, s.hear)
	}
}

// Solve runs the solver until it is done or stopped.
func (s *Session) Solve() {
	if s.solving.current != nil {
		s.startSolver()
	}
}

// ReportOptions is the argument of flis.solve(), and a public format.
type ReportOptions struct {
	Trees bool `json:"trees"`
}

// Report solves, and then calls done with the result. That is not exact if the solver was stopped.
func (s *Session) Report(options ReportOptions, done func(*report.Report, error)) {
	v := &s.solving
	if v.current == nil {
		done(nil, errors.New("the lattice is unbounded: mark a region to solve"))
		return
	}
	v.waiters = append(v.waiters, func(f *findings, err error) { done(f.report(options.Trees), err) })
	if s.startSolver(); v.run == nil {
		s.endRun(nil)
	}
}

// Stop ends the solver's run, and keeps what it has found.
func (s *Session) Stop() {
	if s.solving.run != nil {
		s.solving.run.Stop()
		s.endRun(nil)
	}
}

func (s *Session) hear(news wire.News) {
	v := &s.solving
	if v.startedAt.IsZero() {
		v.startedAt = s.Now()
	}
	v.current.learn(news)
	v.current.spent = s.Now().Sub(v.startedAt)
	if v.wanted > 0 && !s.Gesturing() {
		s.showWanted()
	}
	switch {
	case news.Error != "":
		s.Notice = "The solver failed (" + news.Error + "). What it had found is kept, and Solve tries again."
		s.endRun(errors.New(news.Error))
	case news.Finished:
		s.endRun(nil)
	case v.trial && v.current.spent >= trialTime:
		s.Stop()
	}
}

func (s *Session) endRun(err error) {
	v := &s.solving
	waiters := v.waiters
	v.run, v.wanted, v.waiters = nil, 0, nil
	for _, waiter := range waiters {
		waiter(v.current, err)
	}
}
